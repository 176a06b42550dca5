// The mistakes in a rule's marks, fields and conditions.

import type { Reporter } from '../../../source/diagnostics.js';
import { partAt, textAt } from '../../../source/embedded.js';
import type { Option } from '../ast.js';
import { eachProduction, hasMark, isGiven, isRemembered, literalOf } from '../ast.js';
import { readDice } from '../parse/dice.js';
import { meaningOf } from './meanings.js';
import { findFaults } from './needs.js';
import type { Definition, Names } from './scopes.js';
import { isLocal } from './scopes.js';

/** `fieldNames` are those that the grammar writes or reads anywhere. */
export function reportPicks(
  definition: Definition,
  names: Names,
  fieldNames: ReadonlySet<string>,
  reporter: Reporter,
): void {
  reportMarks(definition, reporter);
  eachProduction(definition.assignment.production, ({ options }) => {
    const hasConditions = options.some(({ guard }) => guard);
    for (const option of options) {
      const { fields = [], quoted } = option;
      for (const [i, { name, place }] of fields.entries())
        if (fields.findIndex((each) => each.name === name) < i)
          reporter.error('duplicate-field', place, `This option already has a field ${name}.`);
      if (!quoted) reportUnquoted(option, hasConditions);
    }
  });
  for (const { code, place, message, fix, isSoft } of findFaults(definition, names))
    reporter[isSoft ? 'warning' : 'error'](code, place, message, fix);

  function reportUnquoted({ parts, place }: Option, hasConditions: boolean): void {
    const last = parts.at(-1);
    if (typeof last !== 'string' || !/ (?:if |else$)|\)$/.test(last)) return;
    const tested = / if (?:not |\()*([\w.]+)(?= is | *[<>=!]| and | or |$)/.exec(last);
    const rule =
      tested && meaningOf({ name: tested[1] as string, isBare: true }, definition.scope, names).target;
    const fields = / \((\w+) *(?::[^()]*|,[^()]*)?\)$/.exec(last);
    const [found, what] =
      rule && (isRemembered(rule.assignment) || /^[^a-z]+$/.test(rule.name))
        ? [tested, 'a condition']
        : fieldNames.has(fields?.[1] as string)
          ? [fields, 'fields']
          : [hasConditions && / else$/.exec(last), 'else'];
    if (!found) return;
    const written = textAt(place).trimEnd();
    const at = Math.max(0, written.lastIndexOf(found[0]));
    const wrote = written.slice(0, at);
    const bare = wrote.replace(/^[“„«](.*)[”“»]$/s, '$1');
    const fix = written.includes('"') ? undefined : { wrote, text: `"${bare}"` };
    reporter.warning(
      'suspicious-text',
      partAt(place, 0, written.length),
      `All this is text. Before ${what}, the text needs ${bare === wrote ? '' : 'straight '}quotes: "${bare.slice(0, 40)}"${found[0]}…`,
      fix,
    );
  }
}

function reportMarks({ name, place, assignment }: Definition, reporter: Reporter): void {
  const { options = [], gsubs = [] } = assignment.production ?? {};
  const refuse = (message: string, at = place): void => reporter.error('bad-mark', at, message);
  const [isNumber, isSet] = [hasMark(assignment, 'number'), isGiven(assignment)];
  const [only] = options.length === 1 && !isNumber && isRemembered(assignment) ? options : [];
  if (
    only &&
    !only.quoted &&
    /^(?:-?\d+\.\.|\d*d)-?\d/.test(literalOf(only) ?? '') &&
    typeof readDice(literalOf(only) ?? '') !== 'string'
  )
    reporter.warning(
      'suspicious-text',
      only.place,
      `This is plain text. For a number, write @number before ${name}.`,
    );
  if (!isNumber && !isSet) return;
  const mark = isSet ? (hasMark(assignment, 'context') ? '@context' : '@optional') : '@number';
  if (gsubs[0])
    refuse(`A ${mark} rule has no gsubs. Put them on a rule that uses it.`, gsubs[0].patternPlace);
  if (isSet && isLocal(name)) refuse(`The program cannot set a local rule. Take the _ off ${name}.`);
  if (isSet && hasMark(assignment, 'deck'))
    refuse(`A ${mark} rule is no deck, since the program may give one value again and again.`);
  if (hasMark(assignment, 'context') && hasMark(assignment, 'optional'))
    refuse('A key is required (@context) or not (@optional). Take out one of the two.');
  for (const option of options) {
    const text = literalOf(option);
    const dice = isNumber ? readDice(text ?? '') : undefined;
    if (typeof dice === 'string') reporter.error('bad-number', option.place, dice);
    else if (text === undefined)
      refuse(`The options of a ${mark} rule are plain texts, which the program names.`, option.place);
    else if (isNumber && option.fields && !assignment.written)
      refuse('A number has no fields.', option.place);
  }
}
