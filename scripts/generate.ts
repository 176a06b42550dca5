// Writes the source files that are derived from others and not committed (*.generated.ts).
import { extractCldr } from './extract-cldr.js';
import { extractHelpers } from './extract-helpers.js';
import { generateParsers } from './generate-parsers.js';

generateParsers();
extractHelpers();
extractCldr();
