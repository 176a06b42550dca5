import { FileError, openGrammar, writeOutputs } from '../../compiler/node/index.js';
import type { Diagnostic, TemplateEntry } from '../../compiler/tools.js';
import { findLanguage, isError, LANGUAGES, OptionError } from '../../compiler/tools.js';
import { findGrammars, readOperand } from '../find-grammars.js';
import type { Call } from '../flags.js';
import { gettextTemplate } from '../gettext-template.js';
import { withProgress } from '../progress.js';
import { count, printDiagnostics, printNote } from '../terminal.js';

export async function run({ operands, flags: { out }, options }: Call): Promise<boolean> {
  // A catalogue starts as a copy of the template, mark and all.
  if (out !== undefined && /\.po$/i.test(out)) {
    throw new OptionError(
      `--out takes a template (.pot). To bring ${out} up to date with one, use msgmerge. The playground (phrasemill play) does it too.`,
    );
  }
  const found = findGrammars(
    operands.map((operand) => readOperand(operand, options)),
    options,
  );
  const optionsOf = (path: string): object | undefined =>
    (findLanguage(path, options.language) ?? LANGUAGES[0]).optionsToExtract;
  const grammars = found.filter(optionsOf);
  if (grammars.length === 0) {
    const names = LANGUAGES.flatMap(({ name, optionsToExtract }) => (optionsToExtract ? name : []));
    throw new FileError(`Found no ${names.join(' or ')} grammars in ${operands.join(', ')}.`);
  }

  const messages: TemplateEntry[][] = [];
  const errors = new Map<string, Diagnostic>();
  for (const [done, grammar] of grammars.entries()) {
    const model = await withProgress({ done, total: grammars.length, label: grammar }, () =>
      // The catalogues are left unread, since there may be none yet, or they may be what needs mending.
      openGrammar(grammar, { ...options, ...optionsOf(grammar) }),
    );
    for (const error of model.diagnostics.filter(isError)) errors.set(JSON.stringify(error), error);
    if (errors.size === 0) messages.push(model.template?.() ?? []);
  }
  printDiagnostics([...errors.values()]);
  if (errors.size > 0) return false;

  const content = gettextTemplate(messages.flat());
  if (out === undefined) {
    process.stdout.write(content);
  } else {
    writeOutputs([{ path: out, content }]);
    printNote(`Wrote ${count(new Set(messages.flat().map(({ text }) => text)).size, 'rule')} to ${out}.`);
  }
  return true;
}
