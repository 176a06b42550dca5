import type { ReportDetails } from '../report.js';
import type { Reporter } from '../source/diagnostics.js';
import type { Place } from '../source/source-file.js';
import type { Code, Declaration } from './code.js';

/** A key of an export's context. */
export interface Field {
  name: string;
  type: Code;
  required: boolean;
  /** How the command line's `--set` reads a value for it. */
  input: 'text' | 'integer-or-text' | 'json';
}

export interface Context {
  /** Compiling never reads them, so a getter may put off finding them. */
  readonly fields: readonly Field[];
}

export interface Export {
  name: string;
  /** Its `type` is what the declarations say. One declaration may be exported under several names. */
  declaration: Declaration;
  /** What it takes before `(context, options)`: nothing, the text to parse, or the id of another export. */
  role: 'generator' | 'parser' | 'lookup';
  context: Context;
}

/** What a language makes of a grammar. */
export interface Program {
  exports: Export[];
  /** What `inspect` tells beyond the exports. */
  details?(): ReportDetails;
}

/** The name under which a rule is exported. An exported `then` would hang a dynamic import. */
export function exportName(rule: string): string {
  return rule === 'default' || rule === 'then' ? `$${rule}` : rule;
}

/** Reports the export names that no module can have. */
export function reportBadExports(exports: readonly Export[], fallback: Place, reporter: Reporter): void {
  const taken = new Set<string>();
  for (const { name, declaration } of exports) {
    const place = declaration.place ?? fallback;
    if (taken.has(name)) reporter.error('export-name', place, `Two rules would both be exported as ${name}.`);
    if (/\p{Cs}/u.test(name))
      reporter.error('export-name', place, 'A name cannot hold half a surrogate pair.');
    taken.add(name);
  }
}
