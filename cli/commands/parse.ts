import { buffer } from 'node:stream/consumers';
import { DiskHost, FileError, openGrammar } from '../../compiler/node/index.js';
import {
  CompileError,
  decodeText,
  fieldsRead,
  instantiate,
  OptionError,
  Reporter,
  withoutErrors,
} from '../../compiler/tools.js';
import type { Call } from '../flags.js';
import { readContext } from '../read-context.js';
import { printDiagnostics, printNote } from '../terminal.js';

type Parse = (text: string, context: object) => { ok: true; rest: string } | { ok: false };

export async function run({ operands: [file, textFile = '-'], flags, options }: Call): Promise<boolean> {
  const model = withoutErrors(await openGrammar(file, options));
  printDiagnostics(model.diagnostics);
  const parser = model.exports.find(({ entry }) => entry.role === 'parser');
  if (!parser) throw new OptionError(`${file} is a ${model.language.name} grammar, and those cannot parse.`);

  const context = readContext(flags.set ?? [], fieldsRead(parser.entry));
  const parse = instantiate<Parse>(model, parser.name);
  const result = parse(await readText(textFile, options.encoding), context);
  if (!result.ok) printNote('Failure: the text does not match the grammar.');
  else console.log(result.rest === '' ? 'Success' : `Remaining: ${JSON.stringify(result.rest)}`);
  return result.ok;
}

/** Line ends stay as they are, since a grammar may tell them apart. */
async function readText(path: string, encoding: string | undefined): Promise<string> {
  const reporter = new Reporter();
  const bytes = path === '-' ? await buffer(process.stdin) : readBytes(path);
  const text = decodeText(path === '-' ? 'stdin' : path, bytes, encoding, reporter);
  if (text === undefined) throw new CompileError(reporter.diagnostics());
  return text;
}

function readBytes(path: string): Uint8Array {
  try {
    return new DiskHost().read(path);
  } catch (error) {
    throw new FileError(`Cannot read ${path}: ${(error as Error).message}.`);
  }
}
