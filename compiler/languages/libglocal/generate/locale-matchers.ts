import type { Declaration } from '../../../emit/code.js';
import { declareConstant, helper, js } from '../../../emit/code.js';
import { localeFinder } from '../../../emit/locale-finder.js';
import { matchedLanguage } from '../../../model/match-locale.js';
import { remember } from '../../../remember.js';
import type { Message } from '../analyse/catalog.js';

/** The functions that turn the locale of a call into a number, which a message switches on. */
export class LocaleMatchers {
  readonly #numbers = new Map<string, number>();
  readonly #byOwnTags = new Map<string, Declaration>();
  readonly #byTags = new Map<string, Declaration>();

  constructor(messages: Iterable<Message>) {
    for (const { byLocale } of messages)
      for (const tag of byLocale.keys()) remember(this.#numbers, tag, () => this.#numbers.size + 1);
  }

  numberOf(tag: string): number {
    return this.#numbers.get(tag) as number;
  }

  /** It gives 0 for `usual`. A number that the message has no case for means the same, so most messages share one. */
  matcherFor({ byLocale }: Message, usual: string): Declaration {
    const own = [...byLocale.keys()];
    return remember(this.#byOwnTags, JSON.stringify([usual, own]), () => {
      const groupOf = (tag: string): string => matchedLanguage(tag) ?? tag;
      const groups = new Set(own.map(groupOf));
      const others = [...this.#numbers.keys()].filter((tag) => !groups.has(groupOf(tag)));
      // The order counts only within a language.
      const tags = [...own, ...others].sort(
        (a, b) => Number(groupOf(a) > groupOf(b)) - Number(groupOf(a) < groupOf(b)),
      );
      return remember(this.#byTags, JSON.stringify([usual, tags]), () => {
        const find = localeFinder(tags, (tag) => (tag === usual ? 0 : this.numberOf(tag)));
        return declareConstant('matchLocale', js`/* @__PURE__ */ ${helper('localeMatcher')}(${find})`);
      });
    });
  }
}
