import type { Code } from '../../emit/code.js';
import { declareConstant, js, ts } from '../../emit/code.js';
import { arrayLiteral } from '../../emit/literals.js';
import { asked, taken } from '../../emit/observer.js';
import type { Choice, Guarded } from '../tree.js';
import { drawIndex, drawnOptions, isDealt } from './choice.js';
import { column } from './columns.js';
import { emitDeal } from './deck.js';
import { emitGuardedIndex, type Indexing } from './guarded.js';
import type { Scope } from './scope.js';

/** The index, among all its options, of the one that a choice takes. In the observed form, it asks and tells. */
export function emitIndex(node: Choice | Guarded, scope: Scope): Indexing {
  const { statements, index } =
    node.kind === 'guarded'
      ? emitGuardedIndex(node, node.subjects.map(scope.subject), scope)
      : { statements: [], index: plainIndex(node, scope) };
  if (!scope.isObserved) return { statements, index };
  const places = node.options.map(({ place }) => place);
  return { statements, index: taken(places, index) };
}

function plainIndex(choice: Choice, scope: Scope): Code {
  const { options } = choice;
  const drawn = isDealt(choice) ? options : drawnOptions(choice);
  const weights = scope.isObserved
    ? declareConstant('weights', arrayLiteral(drawn.map(({ weight }) => weight)))
    : undefined;
  if (isDealt(choice)) return emitDeal(choice, choice.deck, scope, weights);
  const index = weights ? asked(weights, drawIndex(choice, scope)) : drawIndex(choice, scope);
  if (drawn.length === options.length) return index;
  const kept = new Set(drawn);
  return js`${column(
    `${scope.ruleName}_DRAWN`,
    options.flatMap((option, i) => (kept.has(option) ? i : [])),
    scope,
  )}[${index}]${ts`!`}`;
}
