import { choice, type Node, sequence, text } from '../../../sampler/tree.js';
import type { Expression } from '../grammar.js';
import { lowerAssign } from './assign.js';
import { lowerCapitals } from './capitals.js';
import { lowerCompose } from './compose.js';
import { lowerCondition } from './condition.js';
import type { Plan } from './plan.js';
import { lowerRead } from './read.js';
import { lowerRepeat } from './repeat.js';

export function lowerExpression(expression: Expression, plan: Plan): Node {
  const lower = (inner: Expression): Node => lowerExpression(inner, plan);
  switch (expression.kind) {
    case 'text':
      return text(plan.carried(expression.text));
    case 'sequence':
      return sequence(
        expression.parts.map(lower).flatMap((part) => (part.kind === 'sequence' ? part.parts : [part])),
      );
    case 'choice':
      return choice(
        expression.options.map(({ weight, body }) => ({ weight, node: lower(body) })),
        expression.place,
      );
    case 'read':
      return lowerRead(expression, plan);
    case 'condition':
      return lowerCondition(expression, lower(expression.body), plan);
    case 'compose':
      return lowerCompose(expression, lower(expression.body), plan);
    case 'repeat':
      return lowerRepeat(expression, lower(expression.body), plan);
    case 'capitals':
      return lowerCapitals(expression, lower(expression.body), plan);
    case 'assign':
      return lowerAssign(expression, lower(expression.body), plan);
  }
}
