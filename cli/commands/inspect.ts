import { openGrammar } from '../../compiler/node/index.js';
import type { Export, ExportReport, LocaleReport, RuleReport } from '../../compiler/tools.js';
import { displayWidth, figure, printable, report } from '../../compiler/tools.js';
import type { Call } from '../flags.js';
import { painter, printDiagnostics } from '../terminal.js';

const BAR_WIDTH = 20;
const LONGEST_LABEL = 72;
const PARTIAL_BLOCKS = ' ▏▎▍▌▋▊▉';

const paint = painter(process.stdout);

export async function run({ operands: [file], flags, options }: Call): Promise<boolean> {
  const model = await openGrammar(file, options);
  const found = report(model);
  if (flags.json) {
    console.log(JSON.stringify(found, null, 2));
    return true;
  }
  printDiagnostics(found.warnings);
  const sections = [
    showExports(found.exports, model.exports),
    ...(found.rules ?? []).map(showRule),
    ...(found.locales ?? []).map(showLocale),
  ];
  console.log(sections.map((rows) => rows.join('\n')).join('\n\n'));
  return true;
}

function showExports(exports: ExportReport[], described: Export[]): string[] {
  const width = exports.reduce((widest, { name }) => Math.max(widest, displayWidth(name)), 0);
  const rows = exports.map(({ name, context }, i) => {
    const fields = context.map((field) => `${field.name}${field.required ? '' : '?'}: ${field.type}`);
    const shown = fields.length > 0 ? printable(`{ ${fields.join(', ')} }`) : paint('dim', 'no context');
    const takes = {
      generator: shown,
      parser: `a text to parse, and ${shown}`,
      lookup: "a message's id, and its arguments",
    }[(described[i] as Export).entry.role];
    return `  ${printable(name)}${' '.repeat(width - displayWidth(name))}  ${takes}`;
  });
  return [paint('bold', 'Exports'), ...rows];
}

function showRule({ name, combinations, options }: RuleReport): string[] {
  const total =
    combinations === null
      ? 'countless combinations'
      : `${figure(combinations)} combination${combinations === '1' ? '' : 's'}`;
  const rows = options.map(
    ({ text, chance }) => `  ${percent(chance).padStart(7)} ${paint('cyan', bar(chance))} ${label(text)}`,
  );
  return [`${paint('bold', printable(name))}: ${total}`, ...rows];
}

function percent(chance: number): string {
  if (chance > 0 && chance < 0.0001) return '<0.01%';
  return chance < 1 && chance > 0.9999 ? '>99.99%' : `${(chance * 100).toFixed(2)}%`;
}

function bar(chance: number): string {
  const eighths = chance > 0 ? Math.max(1, Math.round(chance * BAR_WIDTH * 8)) : 0;
  return ('█'.repeat(eighths >> 3) + PARTIAL_BLOCKS.charAt(eighths & 7)).trimEnd().padEnd(BAR_WIDTH);
}

function label(text: string): string {
  const short = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
  // Quotes show what would be invisible.
  return printable(/^$|^\s|\s$|\n/.test(short) ? JSON.stringify(short) : short);
}

function showLocale({ id, name, missing, outdated }: LocaleReport): string[] {
  const isComplete = missing.length + outdated.length === 0;
  const state = isComplete
    ? paint('green', 'complete')
    : `${missing.length} missing, ${outdated.length} outdated`;
  return [
    `${paint('bold', printable(`${id} ${name}`))}: ${state}`,
    ...missing.map((message) => `  ${paint('red', 'missing')}   ${message}`),
    ...outdated.map((message) => `  ${paint('yellow', 'outdated')}  ${message}`),
  ];
}
