import type { Reporter } from '../../../source/diagnostics.js';
import type { Place } from '../../../source/source-file.js';
import type { Construct, Option, Part } from '../ast.js';
import { type Piece, pairCarets } from './carets.js';
import type { Choice, Expression, Key } from './expression.js';
import { joined, plain } from './expression.js';
import type { KeyTable } from './keys.js';
import { patternOf } from './patterns.js';
import { isWord } from './words.js';

/** Turns templates into expressions. */
export class TemplateResolver {
  /** The keys whose definition or assignment encloses what is being resolved, where each means its values. */
  readonly #beingSet: Key[] = [];

  constructor(
    private readonly keys: KeyTable,
    private readonly reporter: Reporter,
  ) {}

  options(options: Option[], place: Place): Expression {
    return this.#choice(
      options.map(({ parts, weight, place }) => ({
        place,
        weight: weight ?? 1,
        body: joined(this.#parts(parts)),
      })),
      place,
    );
  }

  /** A key's options stay a choice even where there is one, so that its place is kept. */
  values(options: Option[], place: Place): Expression {
    const [only] = options;
    const body = this.options(options, place);
    return only && options.length === 1
      ? { kind: 'choice', options: [{ weight: 1, body, place: only.place }], place }
      : body;
  }

  /** Resolves what gives `key` its one text. */
  setting(key: Key, resolve: () => Expression): Expression {
    this.#beingSet.push(key);
    const body = resolve();
    this.#beingSet.pop();
    return body;
  }

  #choice(options: Choice['options'], place: Place): Expression {
    if (options.length > 0 && options.every(({ weight }) => weight === 0)) {
      this.reporter.warning('zero-weight', place, 'Every option here weighs 0, so it gives no text.');
      for (const option of options) option.body = plain('');
    }
    return options.length > 1 ? { kind: 'choice', options, place } : (options[0]?.body ?? plain(''));
  }

  #parts(parts: Part[]): Expression[] {
    return pairCarets(
      parts.flatMap((part): Piece | Piece[] => {
        if (typeof part === 'string') return plain(part);
        if (part.kind === 'escaped') return plain(part.text);
        if (part.kind === 'bare') return this.#bare(part);
        return part.kind === 'caret' ? part : this.#selection(part);
      }),
    );
  }

  /** In `@sky-blue`, the key may be the whole or just `sky`. */
  #bare({ name: word, stemPlace, place }: Construct & { kind: 'bare' }): Expression[] {
    const name = [word, word.split('-', 1)[0] as string].find((each) => this.keys.known.has(each));
    if (name === undefined) return [plain(`@${word}`)];
    this.keys.known.resolve(name, { ...stemPlace, end: name === word ? place.end : stemPlace.end });
    return [this.#read(name, false, place), plain(word.slice(name.length))];
  }

  /** Never gives bare text, since a lone caret has to tell `^{word}` from `^word`. */
  #selection(construct: Construct): Expression {
    const expression = this.#construct(construct);
    return expression.kind === 'text' ? { kind: 'sequence', parts: [expression] } : expression;
  }

  #construct(construct: Construct): Expression {
    const { place } = construct;
    switch (construct.kind) {
      case 'bare':
        return joined(this.#bare(construct));
      case 'keys':
        for (const option of construct.options) this.keys.known.resolve(option.name, option.place);
        return this.#choice(
          construct.options.map(({ name, weight, place: own }) => ({
            weight,
            body: this.#read(name, false, place),
            place: own,
          })),
          place,
        );
      case 'set': {
        const [{ parts, weight }, second] = construct.options as [Option, ...Option[]];
        const isEscaped = parts.some((part) => typeof part !== 'string' && part.kind === 'escaped');
        if (second || weight === 0 || isEscaped) return this.options(construct.options, place);
        return this.#named(this.#parts(parts), true, construct);
      }
      case 'compose':
        return this.#named(this.#parts(construct.parts), false, construct);
      case 'assign':
        this.keys.known.noteDefinition(construct.name, construct.namePlace);
        return this.#assignment(construct.name, construct.body, place);
      case 'chance':
        return this.#chance(construct.percent, this.#construct(construct.body), place);
      case 'condition': {
        const { name, namePlace, body, ...test } = construct;
        this.keys.known.resolve(name, namePlace);
        return { ...test, key: this.keys.get(name, place), body: this.#construct(body) };
      }
      case 'repeat':
        return { kind: 'repeat', count: construct.count, body: joined(this.#parts(construct.parts)), place };
    }
  }

  #read(name: string, isOptional: boolean, place: Place): Expression {
    const key = this.keys.get(name, place);
    const pool = this.#beingSet.includes(key) ? this.keys.pools.get(key) : undefined;
    return { kind: 'read', key: pool ?? key, isOptional, place };
  }

  /** Reads the key that `parts` spell. */
  #named(
    parts: Expression[],
    isOptional: boolean,
    { place, namePlace }: { place: Place; namePlace?: Place },
  ): Expression {
    if (parts.some(({ kind }) => kind !== 'text' && kind !== 'assign')) {
      const key = this.keys.patterns.keyFor(patternOf(parts, isOptional), place);
      return { kind: 'compose', key, body: joined(parts), place };
    }
    const name = parts.map((part) => (part.kind === 'text' ? part.text : '')).join('');
    const isKey = isOptional ? this.keys.known.has(name) || isWord(name) : name !== '';
    if (!isKey) return joined(parts);
    if (namePlace) this.keys.known.resolve(name, namePlace);
    return joined([...parts.filter(({ kind }) => kind === 'assign'), this.#read(name, isOptional, place)]);
  }

  #assignment(name: string, written: Construct, place: Place): Expression {
    const key = this.keys.get(name, place);
    const body = this.setting(key, () =>
      written.kind === 'set' ? this.options(written.options, written.place) : this.#construct(written),
    );
    return { kind: 'assign', key, body, place };
  }

  #chance(percent: number, body: Expression, place: Place): Expression {
    if (percent > 100) this.reporter.warning('bad-percent', place, 'A chance over 100 counts as 100.');
    const weight = Math.min(percent, 100);
    const options = [
      { weight, body, place },
      { weight: 100 - weight, body: plain(''), place },
    ];
    return { kind: 'choice', options, place };
  }
}
