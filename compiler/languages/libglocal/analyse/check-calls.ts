import { figure, LIMITS } from '../../../limits.js';
import { components } from '../../../model/components.js';
import type { LinkedRule } from '../../../model/order-rules.js';
import { orderRules } from '../../../model/order-rules.js';
import type { Attribute, Part } from '../ast.js';
import type { Message, Wording } from './catalog.js';
import { usualWording, wordingFor } from './fallback.js';
import type { Call, Checking } from './scope.js';

interface Caller extends LinkedRule<Caller> {
  message: Message;
  wordings: Wording[];
  calls: Call[];
}

export interface CallFigures {
  /** For each message, the length of the longest chain of references that ends in it. */
  depths: Map<Message, number>;
  /** The characters and references of the largest message. */
  largest: number;
}

/** Reports recursion, and messages too long to make in good time. */
export function checkCalls(checking: Checking): CallFigures {
  const { catalog, reporter } = checking;
  const depths = new Map<Message, number>();
  let largest = 0;

  function check(callers: Caller[]): void {
    const ordered = orderRules({ rules: callers, required: callers }, reporter);
    for (const size of measureSizes(ordered, checking)) largest = Math.max(largest, size);
    for (const { message, calls } of ordered.reverse()) {
      const depth = (depths.get(message) ?? 1) + 1;
      for (const { target } of calls) depths.set(target, Math.max(depth, depths.get(target) ?? 1));
    }
  }

  // One locale may have `a` use `b`, and another `b` use `a`. Only then does each need a look of its own.
  const together = link(checking, ({ byLocale }) => [...byLocale.values()]);
  const groups = components(together, ({ references }) => references.map(({ target }) => target));
  if (groups.every((members) => members.length === 1)) check(together);
  else
    for (const asked of new Set(catalog.locales.flatMap(({ key, language }) => [key, language])))
      check(link(checking, (message) => [wordingFor(message, asked) ?? usualWording(message, catalog)]));
  return { depths, largest };
}

function link({ catalog, calls: callsOf }: Checking, wordingsOf: (message: Message) => Wording[]): Caller[] {
  const callers = new Map<Message, Caller>();
  for (const message of catalog.messages) {
    const wordings = wordingsOf(message);
    const calls = [message.parameters, ...wordings].flatMap((owner) => callsOf.get(owner) ?? []);
    callers.set(message, {
      name: message.id,
      place: message.original.entry.place,
      references: [],
      message,
      wordings,
      calls,
    });
  }
  for (const caller of callers.values()) {
    caller.references = caller.calls.map(({ target, place }) => ({
      target: callers.get(target) as Caller,
      place,
    }));
  }
  return [...callers.values()];
}

/** A size counts characters and references, and takes a list to have two items. Callees must come first. */
function measureSizes(ordered: readonly Caller[], { reporter, calls: callsOf }: Checking): Iterable<number> {
  const sizes = new Map<Message, number>();
  for (const { message, wordings, calls, name, place } of ordered) {
    const called = new Map<Part | undefined, number>(
      calls.map(({ reference, target }) => [reference, sizes.get(target) ?? 0]),
    );
    const measure = (parts: readonly Part[]): number =>
      parts.reduce((sum, part) => sum + measurePart(part), 0);
    const measureValue = ({ key, value }: Attribute): number =>
      value.kind === 'literal' ? measure(value.parts) * (key === 'map' ? 2 : 1) : 0;

    function measurePart(part: Part): number {
      if (part.kind === 'text') return part.text.length;
      if (part.kind === 'span') return measure(part.parts);
      const values = part.attributes.map(measureValue);
      if (part.kind === 'argument') return values.reduce((a, b) => Math.max(a, b), 1);
      return values.reduce((a, b) => a + b, 1 + (called.get(part) ?? 0));
    }

    const defaults = (callsOf.get(message.parameters) ?? []).reduce(
      (sum, { target }) => sum + 1 + (sizes.get(target) ?? 0),
      0,
    );
    const size = wordings.reduce((most, { entry }) => Math.max(most, measure(entry.text)), 0) + defaults;
    if (size <= LIMITS.textLength) {
      sizes.set(message, size);
    } else {
      const text = `${name} can grow past the limit of ${figure(LIMITS.textLength)} characters and references.`;
      reporter.error('text-too-long', place, text);
    }
  }
  return sizes.values();
}
