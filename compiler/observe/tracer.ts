import { findOption } from '../../runtime/helpers/choices.js';
import type { Meter } from '../../runtime/helpers/meter.js';
import type { ChoiceSite, Observer, RuleSite, Spot, Trail } from '../model/observer.js';
import { remember } from '../remember.js';

/** One use of a rule: the place of the option that it took, the text that it gave, and the rules used in it. */
export interface Trace {
  rule: string;
  text: string;
  filename: string;
  line: number;
  column: number;
  children: Trace[];
}

/** For our own tools. A choice inside a rule has a node too, under that rule's name. */
export interface DetailedTrace extends Trace {
  endLine: number;
  endColumn: number;
  /** Where its text starts in its parent's, if it can be found there. */
  offset?: number;
  children: DetailedTrace[];
}

interface Use {
  site: RuleSite;
  /** That of the option that it took, once it has. */
  spot?: Spot;
  text: string;
  /** Its stretch of the call's text, where a language gives that in place of a text. */
  from?: number;
  to?: number;
  parent: Use | undefined;
  children: Use[];
}

/** The observer of `trace`. It draws as the ordinary module does, and notes each use of a rule. */
export class Tracer implements Observer {
  readonly #sums = new Map<ChoiceSite, number[]>();
  #use!: Use;
  #usesLeft = Infinity;
  #random!: () => number;
  #finish!: (text: string) => string;

  /** `call` runs the module with `random`. */
  trace(call: () => string, random: () => number, isDetailed: boolean, mostUses = Infinity): Trace {
    this.#usesLeft = mostUses;
    const outside: Use = { site: { spot: ['', 1, 1, 1, 1] }, text: '', parent: undefined, children: [] };
    this.#use = outside;
    this.#random = random;
    this.#finish = String;
    const text = call();
    const textOf = ({ text: own, from, to, parent }: Use): string =>
      parent === outside ? text : to === undefined ? this.#finish(own) : text.slice(from, to);
    return describe(outside.children[0] as Use, textOf, isDetailed);
  }

  enter(site: RuleSite, from?: number): void {
    if (--this.#usesLeft < 0) throw new RangeError('The trace is too large.');
    const use: Use = { site, text: '', from, parent: this.#use, children: [] };
    this.#use.children.push(use);
    this.#use = use;
  }

  leave<Text extends string | number>(textOrAt: Text): Text {
    if (typeof textOrAt === 'number') this.#use.to = textOrAt;
    else this.#use.text = textOrAt;
    this.#use = this.#use.parent as Use;
    return textOrAt;
  }

  take(spot: Spot): void {
    this.#use.spot = spot;
  }

  choose(site: ChoiceSite): number {
    const sums = remember(this.#sums, site, ({ weights }) => {
      const running: number[] = [];
      for (const weight of weights) running.push((running.at(-1) ?? 0) + weight);
      return running;
    });
    return this.#took(site, findOption(sums, this.#random() * (sums.at(-1) as number)));
  }

  deal(site: ChoiceSite, _deck: string, byModule: () => number): number {
    return this.#took(site, byModule());
  }

  #took({ spots }: ChoiceSite, index: number): number {
    if (spots) this.take(spots[index] as Spot);
    return index;
  }

  pick(count: number): number {
    return (this.#random() * count) | 0;
  }

  retry(
    _site: object,
    attempts: number,
    attempt: (meter: Meter) => string | undefined,
    meter?: Meter,
  ): string | undefined {
    const trail = this.mark();
    for (let left = attempts; left > 0; left--) {
      const text = attempt(meter as Meter);
      if (text !== undefined) return text;
      this.rewind(trail);
    }
    return undefined;
  }

  mark(): Trail {
    return [this.#use, this.#use.children.length];
  }

  rewind(trail: Trail): void {
    [this.#use, this.#use.children.length] = trail as [Use, number];
  }

  /** The rules that the task uses go where it is written. */
  later<Given>(task: (given: Given) => string): (given: Given) => string {
    this.enter(WAITING);
    const waiting = this.#use;
    this.leave('');
    return (given) => {
      const outer = this.#use;
      this.#use = waiting;
      const text = task(given);
      this.#use = outer;
      return text;
    };
  }

  settle(finish: (text: string) => string): void {
    this.#finish = finish;
  }

  given(value: unknown): unknown {
    return value;
  }

  watch<Watched>(meter: Watched): Watched {
    return meter;
  }

  expect(): void {}
}

const WAITING: RuleSite = { spot: ['', 1, 1, 1, 1] };

/** It keeps its own stack, since a trace can be deeper than the engine's. */
function describe(root: Use, textOf: (use: Use) => string, isDetailed: boolean): Trace {
  const top = { rule: '', text: textOf(root), children: [] as Trace[] };
  const pending = [{ use: root, parent: top, search: { from: 0 } }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    let { use, parent, search } = next;
    if (use.site.rule !== undefined || (isDetailed && use.site !== WAITING)) {
      const text = textOf(use);
      // A rule may only hand over to another form of itself, such as its values.
      while (
        !use.spot &&
        use.children.length === 1 &&
        use.site.rule &&
        use.children[0]?.site.rule === use.site.rule
      )
        use = use.children[0];
      const [filename, line, column, endLine, endColumn] = use.spot ?? use.site.spot;
      const trace: Trace = { rule: use.site.rule ?? parent.rule, text, filename, line, column, children: [] };
      if (isDetailed) Object.assign(trace, { endLine, endColumn }, locate(text, parent.text, search));
      parent.children.push(trace);
      [parent, search] = [trace, { from: 0 }];
    }
    for (const child of use.children.toReversed()) pending.push({ use: child, parent, search });
  }
  return top.children[0] as Trace;
}

function locate(text: string, within: string, search: { from: number }): { offset?: number } {
  const offset = within.indexOf(text, search.from);
  if (offset < 0) return {};
  search.from = offset + text.length;
  return { offset };
}
