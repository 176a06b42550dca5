import type { Reporter } from '../../../source/diagnostics.js';
import { partAt, textAt } from '../../../source/embedded.js';
import { eachProduction } from '../ast.js';
import { meaningOf } from './meanings.js';
import type { Definition, Names } from './scopes.js';

/** How Tracery and gmgen use a rule. */
const TAG = /([#%])([A-Za-z_][\w.]*)\1/g;

/** Warns of a rule that is used in another language's way, and so is not used at all. */
export function reportForeignTags({ assignment, scope }: Definition, names: Names, reporter: Reporter): void {
  if (assignment.written || !assignment.extent || !/[#%]/.test(textAt(assignment.extent))) return;
  eachProduction(assignment.production, ({ options }) => {
    for (const { parts, place } of options) {
      for (const [tag, , name = ''] of parts.flatMap((part) =>
        typeof part === 'string' ? [...part.matchAll(TAG)] : [],
      )) {
        if (!meaningOf({ name }, { ...scope, hasModifiers: true }, names).target) continue;
        const at = partAt(place, Math.max(0, textAt(place).indexOf(tag)), tag.length);
        reporter.warning('suspicious-text', at, `${tag} is plain text. To use the rule, write {${name}}.`, {
          wrote: tag,
          text: `{${name}}`,
        });
      }
    }
  });
}
