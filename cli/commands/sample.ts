import { openGrammar } from '../../compiler/node/index.js';
import { fieldsRead, instantiate, OptionError, withoutErrors } from '../../compiler/tools.js';
import type { TextGenerator } from '../../runtime/generator.js';
import { seeded } from '../../runtime/seeded.js';
import { unique } from '../../runtime/unique.js';
import type { Call } from '../flags.js';
import { readContext } from '../read-context.js';
import { printDiagnostics } from '../terminal.js';

const CHUNK_LENGTH = 16_384;
const STARTS_SUGGESTED = 5;

export async function run({ operands: [file], flags, options }: Call): Promise<boolean> {
  const count = readCount(flags.count ?? '1');
  const model = withoutErrors(await openGrammar(file, options));
  printDiagnostics(model.diagnostics);

  const generators = model.exports.filter(({ entry }) => entry.role === 'generator');
  const start = generators.find(({ name }) => name === 'default');
  if (!start) {
    const names = generators.slice(0, STARTS_SUGGESTED).map(({ name }) => name);
    throw new OptionError(
      `Say where to start in ${file} with --start${names.length > 0 ? `, such as ${names.join(', ')}` : ''}.`,
    );
  }
  const generate = instantiate<TextGenerator<object>>(model, 'default');
  const context = readContext(flags.set ?? [], fieldsRead(start.entry));
  const callOptions = {
    random: flags.seed === undefined ? undefined : seeded(flags.seed),
    locale: flags.locale,
    memory: {},
  };

  function* stream(): Generator<string> {
    for (let i = 0; i < count; i++) yield generate(context, callOptions);
  }
  const texts = flags.unique ? unique(generate, count, context, callOptions) : stream();
  await print(flags.json ? asJson(texts) : asLines(texts));
  return true;
}

function readCount(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new OptionError(`-n takes a whole number, not ${text}.`);
}

function* asLines(texts: Iterable<string>): Generator<string> {
  for (const text of texts) yield `${text}\n`;
}

function* asJson(texts: Iterable<string>): Generator<string> {
  let before = '[\n';
  for (const text of texts) {
    yield `${before}  ${JSON.stringify(text)}`;
    before = ',\n';
  }
  yield before === ',\n' ? '\n]\n' : '[]\n';
}

/** Waits for each chunk to be taken, so that memory stays flat and a reader that leaves is noticed. */
async function print(pieces: Iterable<string>): Promise<void> {
  const write = (text: string): Promise<unknown> => new Promise((taken) => process.stdout.write(text, taken));
  let chunk = '';
  try {
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      if (await write(chunk)) return;
      chunk = '';
    }
  } finally {
    await write(chunk);
  }
}
