import { openGrammar } from '../../compiler/node/index.js';
import type { Export, ExportReport, LocaleReport, RuleReport } from '../../compiler/tools.js';
import { displayWidth, figure, printable, report } from '../../compiler/tools.js';
import { bar, percent } from '../chance-bar.js';
import type { Call } from '../flags.js';
import { painter, printDiagnostics } from '../terminal.js';

const LONGEST_LABEL = 72;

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
  if (found.rules?.some(({ isGuide }) => isGuide)) {
    sections.push([
      "A guide's figures are those before any gsub, exclusion, deck, condition or stored value.",
      `For the true chances, run: phrasemill list ${file} --chances`,
    ]);
  }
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

function showRule({ name, combinations, options, isGuide }: RuleReport): string[] {
  const total =
    combinations === null
      ? 'countless combinations'
      : `${figure(combinations)} combination${combinations === '1' ? '' : 's'}`;
  const rows = options.map(
    ({ text, chance, condition }) =>
      `  ${percent(chance).padStart(7)} ${paint('cyan', bar(chance))} ${label(text)}${condition ? `  ${paint('dim', printable(condition))}` : ''}`,
  );
  return [`${paint('bold', printable(name))}: ${total}${isGuide ? paint('dim', ' (a guide)') : ''}`, ...rows];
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
