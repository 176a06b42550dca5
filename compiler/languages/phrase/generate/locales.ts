import type { Code, Declaration } from '../../../emit/code.js';
import { declareConstant, helper, join, js, ts } from '../../../emit/code.js';
import { declareGenerator } from '../../../emit/export-types.js';
import { arrayLiteral } from '../../../emit/literals.js';
import { localeFinder } from '../../../emit/locale-finder.js';
import type { Entry } from '../../../model/exports.js';
import { remember } from '../../../remember.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import type { Rule } from '../../../sampler/tree.js';
import { isDeck, rulesReaching } from '../../../sampler/tree.js';
import type { PhraseGrammar } from '../analyse/index.js';

/**
 * Gives an export that differs among locales a generator for each. The locale is picked once in a call, so the rules
 * of each are as quick as those of an untranslated grammar.
 *
 *     const main_LOCALES = [generate_main, generate_main_de];
 *     export const main = (context, options) => main_LOCALES[localeIndex(options?.locale)](context, options);
 */
export function generateInLocales(
  grammar: PhraseGrammar,
  generate: (grammar: SamplerGrammar) => Map<Entry, Declaration>,
): Map<Entry, Declaration> {
  const { locales, translations } = grammar;
  if (translations.size === 0) return generate(grammar);
  const dealers = rulesReaching(grammar.groups, isDeck);
  const entries = new Map<Entry, Rule>();
  const pickers: { entry: Entry; name: string; byLocale: Entry[]; hasDeck: boolean }[] = [];

  for (const [entry, source] of grammar.entries) {
    const rules = [source, ...(translations.get(source) ?? [])];
    const hasDeck = rules.some((rule) => dealers.has(rule));
    if (!hasDeck && rules.every((rule) => rule === source)) {
      entries.set(entry, source);
      continue;
    }
    const own = new Map<Rule, Entry>();
    const byLocale = rules.map((rule, i) =>
      remember(
        own,
        rule,
        (): Entry => ({
          role: 'generator',
          hint: `${entry.hint}_${locales[i]}`,
          place: rule.place,
          context: entry.context,
        }),
      ),
    );
    for (const [rule, each] of own) entries.set(each, rule);
    pickers.push({ entry, name: source.name, byLocale, hasDeck });
  }

  const declarations = generate({ ...grammar, entries });
  const tags = declareConstant('LOCALES', arrayLiteral(locales));
  // The first is the source's, which a catalogue of the same tag overrides.
  const find = localeFinder(locales, (tag) => locales.lastIndexOf(tag));
  const indexOf = declareConstant('localeIndex', js`/* @__PURE__ */ ${helper('localeIndexer')}(${find})`);
  for (const { entry, name, byLocale, hasDeck } of pickers) {
    const generators = byLocale.map((each) => declarations.get(each) as Code);
    const table = declareConstant(`${name}_LOCALES`, js`[${join(generators)}]`);
    const body = hasDeck
      ? js`{
          const index = ${indexOf}(options?.locale);
          return ${table}[index]${ts`!`}(context, index ? ${helper('withLocaleMemory')}(options, ${tags}[index]${ts`!`}) : options);
        }`
      : js`${table}[${indexOf}(options?.locale)]${ts`!`}(context, options)`;
    declarations.set(entry, declareGenerator(entry, body));
  }
  return declarations;
}
