// Which of a grammar's locales serves the one that a call asks for. A module holds only the answers, as a tree.
import { languageIn, subtagsOf } from '../../runtime/helpers/locales.js';
import { remember } from '../remember.js';
import type { CompletedLocale } from './likely-subtags.js';
import {
  completeLocale,
  languageOf,
  regionsWithOwnScript,
  spellingsOf,
  withRegionAliases,
} from './likely-subtags.js';

export interface Subtags {
  language: string;
  variant: string;
  script: string;
  region: string;
}

interface Candidate extends CompletedLocale {
  tag: string;
  variant: string;
}

/** A tag, or a question about one subtag of the asked id. */
export type LocaleTree = string | LocaleFork;

export interface LocaleFork {
  subtag: keyof Subtags;
  branches: { values: string[]; tree: LocaleTree }[];
  otherwise: LocaleTree;
}

const partsOf = (tag: string): Subtags => ({ language: tag.split('-')[0] as string, ...subtagsOf(tag) });

/** The language under which a tag is matched. Games have ids, such as `enws`, that match only themselves. */
export function matchedLanguage(tag: string): string | undefined {
  const [spelling = ''] = tag.split('-');
  return /^(?:[a-z]{2,3}|[a-z]{5,8})$/.test(spelling) ? languageOf(spelling) : undefined;
}

function candidatesOf(tags: readonly string[], language: string | undefined): Candidate[] {
  return tags
    .filter((tag) => language && matchedLanguage(tag) === language)
    .map((tag) => {
      const { language, script, region, variant } = partsOf(tag);
      return { tag, variant, ...completeLocale(language, script, region) };
    });
}

/** Of equals it takes the first. */
function best(candidates: readonly Candidate[], asked: Subtags): string | undefined {
  const wanted = completeLocale(asked.language, asked.script, asked.region);
  const ranks = candidates.map(
    ({ variant, script, region, likelyRegion }) =>
      (!variant ? 10 : variant === asked.variant ? 20 : 0) +
      (script === wanted.script ? 4 : 0) +
      (!region ? 2 : region === wanted.region ? 3 : Number(region === likelyRegion)),
  );
  return candidates[ranks.indexOf(Math.max(...ranks))]?.tag;
}

/** The tag that serves a `Locale.key` best, if any is of its language. */
export function bestLocale(tags: readonly string[], key: string): string | undefined {
  return tags.includes(key) ? key : bestBySubtags(tags, key);
}

function bestBySubtags(tags: readonly string[], key: string): string | undefined {
  return languageIn(key) && best(candidatesOf(tags, matchedLanguage(key)), partsOf(key));
}

/** The tags that the trees would not give to a call that asks for just them: `nb` after `no`, or `enws`. */
export function tagsMatchedWhole(tags: readonly string[]): string[] {
  return [...new Set(tags)].filter((tag) => bestBySubtags(tags, tag) !== tag);
}

/** For each language of the tags, a tree for each group of its codes. */
export function localeTrees(tags: readonly string[]): LocaleFork['branches'] {
  const languages = new Set(tags.flatMap((tag) => matchedLanguage(tag) ?? []));
  return [...languages].flatMap((language) => {
    const candidates = candidatesOf(tags, language);
    const key = JSON.stringify(candidates.map(({ tag }) => tag));
    if (treesByTags.size > MOST_REMEMBERED) treesByTags.clear();
    return remember(treesByTags, key, () => treesOf(language, candidates));
  });
}

const MOST_REMEMBERED = 1000;
const treesByTags = new Map<string, LocaleFork['branches']>();

/** Stands for any value of a subtag that neither CLDR nor the tags know. */
const ANY_OTHER = '?';

function treesOf(language: string, candidates: readonly Candidate[]): LocaleFork['branches'] {
  const written = (subtag: 'variant' | 'script' | 'region'): string[] =>
    [...new Set(candidates.map((each) => each[subtag]))].filter(Boolean);
  const regions = withRegionAliases([...written('region'), ...regionsWithOwnScript(language)]);
  const questions: [keyof Subtags, string[]][] = [
    ['variant', written('variant')],
    ['script', ['', 'zzzz', ...written('script')]],
    ['region', ['', ...regions]],
  ];

  function grow(asked: Subtags, depth: number, among: readonly Candidate[]): LocaleTree {
    const [subtag, values = []] = questions[depth] ?? [];
    if (!subtag || among.length === 1) return best(among, asked) as string;
    const below = (value: string): LocaleTree => {
      // A variant that is asked for wins over all else.
      const exact = subtag === 'variant' ? among.filter(({ variant }) => variant === value) : [];
      return grow({ ...asked, [subtag]: value }, depth + 1, exact.length > 0 ? exact : among);
    };
    const otherwise = below(ANY_OTHER);
    const branches = branchesOf(values, below).filter(
      ({ tree }) => JSON.stringify(tree) !== JSON.stringify(otherwise),
    );
    return branches.length > 0 ? { subtag, branches, otherwise } : otherwise;
  }
  return branchesOf(spellingsOf(language), (language) =>
    grow({ language, variant: '', script: '', region: '' }, 0, candidates),
  );
}

/** Values with the same tree share a branch. */
function branchesOf(
  values: readonly string[],
  treeOf: (value: string) => LocaleTree,
): LocaleFork['branches'] {
  const branches = new Map<string, LocaleFork['branches'][number]>();
  for (const value of values) {
    const tree = treeOf(value);
    remember(branches, JSON.stringify(tree), () => ({ values: [], tree })).values.push(value);
  }
  return [...branches.values()];
}
