import type { Meter } from '../../runtime/helpers/meter.js';
import type { Observer, RuleSite, Spot, Trail } from '../model/observer.js';

/** One use of a rule: the place of the option that it took, the text that it gave, and the rules used in it. */
export interface Trace {
  rule: string;
  text: string;
  filename: string;
  line: number;
  column: number;
  children: Trace[];
}

export interface Use {
  site: RuleSite;
  /** That of the option that it took, once it has. */
  spot?: Spot | undefined;
  text: string;
  /** Its stretch of the call's text, where a language gives that in place of a text. */
  from?: number | undefined;
  to?: number;
  parent: Use | undefined;
  children: Use[];
}

/** The observer of `trace`. It lets the module draw as ever, and notes each use of a rule. */
export class Tracer implements Observer {
  #use!: Use;
  #uses: Use[] = [];
  #usesLeft = Infinity;
  #finish!: (text: string) => string;

  /** `call` runs the module. It gives the call itself as a use, whose one child is that of the start rule. */
  trace(call: () => string, mostUses = Infinity): Use {
    const outside: Use = { site: {}, text: '', parent: undefined, children: [] };
    [this.#use, this.#uses, this.#usesLeft, this.#finish] = [outside, [], mostUses, String];
    outside.text = call();
    for (const use of this.#uses)
      use.text = use.to === undefined ? this.#finish(use.text) : outside.text.slice(use.from, use.to);
    return outside;
  }

  enter(site: RuleSite, from?: number): void {
    if (--this.#usesLeft < 0) throw new RangeError('The trace is too large.');
    const use: Use = { site, text: '', from, parent: this.#use, children: [] };
    this.#use.children.push(use);
    this.#uses.push(use);
    this.#use = use;
  }

  leave<Text extends string | number>(textOrAt: Text): Text {
    if (typeof textOrAt === 'number') this.#use.to = textOrAt;
    else this.#use.text = textOrAt;
    this.#use = this.#use.parent as Use;
    return textOrAt;
  }

  take(spots: Spot[], index: number): number {
    this.#use.spot = spots[index];
    return index;
  }

  choose(_weights: unknown, drawn: number): number {
    return drawn;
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
    return [this.#use, this.#use.children.length, this.#uses.length];
  }

  rewind(trail: Trail): void {
    [this.#use, this.#use.children.length, this.#uses.length] = trail as [Use, number, number];
  }

  /** The rules that the task uses go where it is written. */
  later<Given>(task: (given: Given) => string): (given: Given) => string {
    this.enter({});
    const waiting = this.#use;
    this.leave('');
    return (given) => {
      const outer = this.#use;
      this.#use = waiting;
      waiting.text = task(given);
      this.#use = outer;
      return waiting.text;
    };
  }

  settle(finish: (text: string) => string): void {
    this.#finish = finish;
  }

  watch<Watched>(meter: Watched): Watched {
    return meter;
  }
}

/** The uses of rules in a call. It keeps its own stack, since a trace can be deeper than the engine's. */
export function toTrace(call: Use): Trace {
  const top = { children: [] as Trace[] };
  const pending = [{ use: call, parent: top }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    let { use, parent } = next;
    const { rule } = use.site;
    if (rule !== undefined) {
      const text = parent === top ? call.text : use.text;
      // A rule may only hand over to another form of itself, such as its values.
      while (!use.spot && use.children.length === 1 && use.children[0]?.site.rule === rule)
        use = use.children[0];
      const [filename, line, column] = (use.spot ?? use.site.spot) as Spot;
      const trace: Trace = { rule, text, filename, line, column, children: [] };
      parent.children.push(trace);
      parent = trace;
    }
    for (const child of use.children.toReversed()) pending.push({ use: child, parent });
  }
  return top.children[0] as Trace;
}
