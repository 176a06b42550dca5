import { figure, LIMITS } from '../limits.js';
import type { Reporter } from '../source/diagnostics.js';
import { childrenOf, type Node, type Rule } from './tree.js';

interface Size {
  length: number;
  expansions: number;
}

const EMPTY: Size = { length: 0, expansions: 0 };

/** Reports the rules whose longest text could not be made in good time. Each rule must follow those that it calls. */
export function reportOversize(rules: readonly Rule[], reporter: Reporter): void {
  const sizes = new Map<Rule, Size>();

  function measure(node: Node): Size {
    if (node.kind === 'text') return { length: node.text.length, expansions: 0 };
    if (node.kind === 'slot') return { length: 0, expansions: 1 };
    if (node.kind === 'call') {
      const { length, expansions } = sizes.get(node.rule) ?? EMPTY;
      return { length, expansions: expansions + 1 };
    }
    const merge = node.kind === 'choice' ? Math.max : (a: number, b: number) => a + b;
    const lengths: number[] = [];
    const whole = { ...EMPTY };
    for (const child of childrenOf(node)) {
      const size =
        child.kind === 'echo' ? { length: lengths[child.part] ?? 0, expansions: 0 } : measure(child);
      lengths.push(size.length);
      whole.length = merge(whole.length, size.length);
      whole.expansions = merge(whole.expansions, size.expansions);
    }
    if (node.kind === 'choice') whole.expansions++;
    return whole;
  }

  for (const rule of rules) {
    const size = measure(rule.body);
    if (size.length > LIMITS.textLength) {
      const message = `${rule.name} can make a text longer than the limit of ${figure(LIMITS.textLength)} characters.`;
      reporter.error('text-too-long', rule.place, message);
    } else if (size.expansions > LIMITS.expansions) {
      const message = `${rule.name} can take more than the limit of ${figure(LIMITS.expansions)} expansions.`;
      reporter.error('too-many-expansions', rule.place, message);
    } else {
      sizes.set(rule, size);
    }
  }
}
