import { LIMITS } from '../../../limits.js';
import { type Compound, type Exclusion, liveOptions, type Pattern } from '../ast.js';
import type { Definition, Grammar } from '../resolve.js';

/** How often a pattern is drawn before its exclusion gives up. */
export const ATTEMPTS = 100;

interface Cost {
  /** The most characters, variables and choices that one draw can go through, if no attempt is rejected. */
  steps: number;
  retries: boolean;
}

const FREE: Cost = { steps: 0, retries: false };

/**
 * What a rejected attempt of each exclusion costs. Accepted ones are free, as the limits on a rule's size bound
 * them. A grammar whose retries neither nest nor are huge cannot run long, and gets no prices at all.
 */
export function priceAttempts(definitions: Definition[], { variables }: Grammar): Map<Exclusion, number> {
  const costs = new Map<Definition | undefined, Cost>();
  const prices = new Map<Exclusion, number>();
  let canRunLong = false;

  function measureSequence(parts: Pattern[]): Cost {
    const each: Cost[] = [];
    for (const part of parts) {
      each.push(part.kind === 'back-reference' ? (each[part.position - 1] as Cost) : measure(part));
    }
    return {
      steps: each.reduce((sum, { steps }) => sum + steps, 0),
      retries: each.some((cost) => cost.retries),
    };
  }

  function measure(pattern: Pattern): Cost {
    switch (pattern.kind) {
      case 'text':
        return { steps: pattern.text.length, retries: false };
      case 'variable':
        return costs.get(variables.get(pattern.name)) as Cost;
      case 'choice': {
        const each = liveOptions(pattern).map(measureSequence);
        const steps = 1 + each.reduce((most, cost) => Math.max(most, cost.steps), 0);
        return { steps, retries: each.some((cost) => cost.retries) };
      }
      case 'exclusion': {
        const { steps, retries } = measure(pattern.pattern);
        prices.set(pattern, steps);
        canRunLong ||= retries || steps * ATTEMPTS > LIMITS.defaultMaxSteps;
        return { steps, retries: true };
      }
      default:
        return FREE;
    }
  }

  for (const definition of definitions) costs.set(definition, measure(definition.pattern as Compound));
  return canRunLong ? prices : new Map();
}
