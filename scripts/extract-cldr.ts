import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const find = createRequire(import.meta.url).resolve;

function supplemental<Data>(name: string): Data {
  return JSON.parse(readFileSync(find(`cldr-core/supplemental/${name}.json`), 'utf8')).supplemental;
}

function write(name: string, tables: Record<string, unknown>): void {
  const notice = '// From Unicode CLDR. Copyright © Unicode, Inc. Its licence is in NOTICE.\n';
  const code = Object.entries(tables).map(([table, value]) => {
    const type = typeof value === 'string' ? 'string' : 'Record<string, string>';
    return `export const ${table}: ${type} = ${JSON.stringify(value, null, 2)};\n`;
  });
  writeFileSync(`compiler/model/${name}.generated.ts`, notice + code.join(''));
}

/** Turns pairs of a key and a value into a table from each value to its keys, since many share one. */
function keysByValue(pairs: [key: string, value: string][]): Record<string, string> {
  const table: Record<string, string> = {};
  for (const [key, value] of pairs) table[value] = value in table ? `${table[value]} ${key}` : key;
  return table;
}

function pluralRules(): Record<string, string> {
  type Plurals = { 'plurals-type-cardinal': Record<string, Record<string, string>> };
  const locales = Object.entries(supplemental<Plurals>('plurals')['plurals-type-cardinal']);
  return keysByValue(
    locales.map(([id, forms]) => [
      id.toLowerCase(),
      Object.entries(forms)
        .map(([form, rule]) => `${form.replace('pluralRule-count-', '')}: ${rule.replace(/@.*/, '').trim()}`)
        .filter((rule) => !rule.startsWith('other'))
        .join('; '),
    ]),
  );
}

function aliases(kind: 'languageAlias' | 'territoryAlias' | 'scriptAlias', shape: RegExp): string {
  type Aliases = { metadata: { alias: Record<typeof kind, Record<string, { _replacement: string }>> } };
  const pairs = Object.entries(supplemental<Aliases>('aliases').metadata.alias[kind])
    .filter(([id]) => shape.test(id))
    .map(([id, { _replacement }]) => `${id}:${_replacement.replaceAll(' ', ',')}`);
  return ` ${pairs.join(' ')} `.toLowerCase();
}

/** Cuts CLDR down to what the compiler reads, so that no text depends on an engine's version of it. */
export function extractCldr(): void {
  write('cldr', { PLURAL_RULES: pluralRules(), LANGUAGE_ALIASES: aliases('languageAlias', /^[a-z]{2,3}$/) });
}
