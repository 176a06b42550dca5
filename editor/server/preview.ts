import type { Position } from 'vscode-languageserver';
import type { Export, Mention, Model } from '../../compiler/tools.js';
import { exportName, isError } from '../../compiler/tools.js';
import type { Environment } from './environment.js';
import { isDefined, isRule, mentionAt, rulesBefore } from './mentions.js';
import { offsetAt } from './positions.js';
import type { Samples } from './sample.js';
import type { View } from './workspace.js';

/** The answer to `phrasemill/preview`. */
export interface Preview extends Samples {
  rule: string;
}

const EXPOSED = 'PHRASEMILL_PREVIEW';

export function exportOf({ exports }: Model, { table, key }: Mention): Export | undefined {
  if (table.kind === 'rule')
    return exports.find(({ name, entry }) => name === exportName(key) && entry.role === 'generator');
  // A message is exported without its module's name, and its entry starts at its line.
  const place = table.get(key)?.place;
  return exports.find(
    ({ name, entry }) =>
      key.endsWith(`.${name.replace(/^\$/, '')}`) &&
      place &&
      entry.place?.file === place.file &&
      entry.place.offset <= place.offset &&
      place.offset < entry.place.end,
  );
}

/** Fresh texts from a rule, or from the default export. */
export async function textsOf(
  view: View,
  rule: Mention | undefined,
  count: number,
  environment: Environment,
): Promise<Samples> {
  const { model, entry, options, recording } = view;
  if (model.diagnostics.some(isError)) return { texts: [], problem: 'The grammar has errors.' };
  const { expose, localeOf } = model.language.editing;
  let name = rule ? exportOf(model, rule)?.name : 'default';
  let { files } = model;
  if (rule && name === undefined && expose) {
    const home = rule.table.get(rule.key)?.place.file;
    files = files.map((file) =>
      file === home ? { ...file, text: file.text + expose(rule.key, EXPOSED) } : file,
    );
    name = EXPOSED;
  }
  if (name === undefined) return { texts: [], problem: 'It is not exported.' };
  return environment.sample({ files, recording, entry, options, name, locale: localeOf?.(view.file), count });
}

/** Texts from the rule that is named at a position, or else from the one in which the position lies. */
export async function preview(
  view: View,
  position: Position,
  count: number,
  environment: Environment,
): Promise<Preview> {
  const { model, file } = view;
  const { expose, namelessStart } = model.language.editing;
  const offset = offsetAt(file, position);
  const isInStart = namelessStart?.test(file.text.slice(offsetAt(file, { ...position, character: 0 })));
  const around = isInStart ? [] : rulesBefore(view, offset);
  const rule = [mentionAt(view, position), ...around].find(
    (each) =>
      each &&
      isRule(each) &&
      isDefined(each) &&
      (expose || each.table.kind === 'message' || exportOf(model, each)),
  );
  const shown = rule ?? rulesBefore(view, Infinity).findLast(({ table }) => table.kind === 'message');
  return { rule: shown?.key ?? 'default', ...(await textsOf(view, shown, count, environment)) };
}
