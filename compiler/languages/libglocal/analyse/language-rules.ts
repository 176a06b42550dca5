import type { MathRule } from '../ast.js';
import type { LangFile } from '../parse/lang-file.js';
import { STDLIB, STDLIB_MODULE } from '../parse/stdlib.js';
import type { Catalog } from './catalog.js';

/**
 * The math rules for the arguments in `file` that have none of their own: those of its locale, from its module,
 * then from the modules that it requires, then from stdlib. A file hides the same names in those that it wins over.
 */
export function languageRules(file: LangFile, { files }: Catalog): MathRule[] {
  const ofModule = files.filter(({ moduleLine }) => moduleLine.name === file.moduleLine.name);
  const required = ofModule.flatMap(({ requires }) => requires.map(({ module }) => module));
  const modules = new Set([
    file.moduleLine.name,
    ...required.filter((name) => name !== STDLIB_MODULE),
    STDLIB_MODULE,
  ]);
  const ofLocale = files.filter(({ source, locale }) =>
    source === STDLIB ? locale.language === file.locale.language : locale.key === file.locale.key,
  );

  const rules: MathRule[] = [];
  for (const module of modules) {
    for (const other of ofLocale.filter(({ moduleLine }) => moduleLine.name === module).reverse()) {
      const hidden = new Set(rules.map(({ name }) => name));
      for (const rule of other.rules) if (!hidden.has(rule.name)) rules.push(rule);
    }
  }
  return rules;
}
