import { type Locale, localeOf } from '../../../model/locales.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { type Place, type SourceFile, startOf } from '../../../source/source-file.js';
import type { Line, LineOf, MathRule } from '../ast.js';
import { readEntries, type WrittenMessage } from './entries.js';
import { isBroken, parseOutline, reportChildren, reportMisplaced } from './outline.js';
import { STDLIB } from './stdlib.js';

export interface LangFile {
  source: SourceFile;
  locale: Locale;
  isBase: boolean;
  langPlace: Place;
  version: string | undefined;
  moduleLine: LineOf<'module'>;
  requires: LineOf<'require'>[];
  aliases: Map<string, LineOf<'use'>>;
  rules: MathRule[];
  entries: WrittenMessage[];
  groups: [id: string, line: LineOf<'entry'>][];
}

/** Gives `undefined`, after an error, for a file whose language or module cannot be told. */
export function readLangFile(source: SourceFile, reporter: Reporter): LangFile | undefined {
  const lines = parseOutline(source, reporter);
  const moduleAt = lines.findIndex(({ kind }) => kind === 'module');
  const meta = moduleAt < 0 ? lines : lines.slice(0, moduleAt);
  const all = <Kind extends Line['kind']>(kind: Kind): LineOf<Kind>[] =>
    meta.filter((line): line is LineOf<Kind> => line.kind === kind);

  function required<Found extends Line>([first, second]: Found[], example?: string): Found | undefined {
    if (second) reporter.error('duplicate-meta', second.place, `A file has only one ${second.kind} line.`);
    if (!first && example && !meta.some(isBroken)) {
      reporter.error('missing-meta', startOf(source), `The file needs a line such as: ${example}`);
    }
    return first;
  }

  for (const line of meta) {
    reportChildren(line, reporter);
    if (line.kind === 'restriction') reportMisplaced(line, 'An @@ rule belongs under an argument.', reporter);
  }
  const lang = required(all('lang'), 'base lang en_US English');
  const moduleLine = required(moduleAt < 0 ? [] : [lines[moduleAt] as LineOf<'module'>], 'messages my-app');
  const version = required(all('version'), moduleLine?.spelling === 'module' ? undefined : 'version 1.0');
  if (!lang || !moduleLine) return undefined;

  return {
    source,
    locale: localeOf(lang.id, lang.name),
    isBase: lang.isBase,
    langPlace: lang.place,
    version: version?.version,
    moduleLine,
    requires: all('require'),
    aliases: readAliases(all('use'), reporter),
    rules: all('rule').map((rule) => ({ ...rule, isBuiltIn: source === STDLIB })),
    ...readEntries(moduleLine, lines.slice(moduleAt + 1), reporter),
  };
}

function readAliases(lines: readonly LineOf<'use'>[], reporter: Reporter): LangFile['aliases'] {
  const aliases: LangFile['aliases'] = new Map();
  for (const line of lines) {
    const alias = line.alias ?? line.target.slice(line.target.lastIndexOf('.') + 1);
    const earlier = aliases.get(alias)?.target ?? line.target;
    if (earlier === line.target) aliases.set(alias, line);
    else reporter.error('duplicate-meta', line.place, `The alias ${alias} already stands for ${earlier}.`);
  }
  return aliases;
}
