import { changeOutsideMarkup, maskMarkup } from './markup.js';

/** Reads `go:went cut` as a table, in which a word alone stands for itself. */
function irregularForms(list: string): Map<string, string> {
  return new Map(list.split(' ').map((pair) => [pair.replace(/:.*/, ''), pair.replace(/.*:/, '')]));
}

/** Changes a word, which `change` gets and gives in lower case, and keeps its capitals. */
function changeWord(word: string, change: (word: string) => string): string {
  const lower = word.toLowerCase();
  let changed = change(lower);
  if (word !== lower) {
    let same = 0;
    while (same < word.length && changed[same] === lower[same]) same++;
    // Capitals with no vowel are an abbreviation, as in DVDs.
    if (/^(?=.*[AEIOUY])\P{Ll}{2,}$/u.test(word)) changed = changed.toUpperCase();
    else if (same) changed = word.slice(0, same) + changed.slice(same);
    else changed = changed.charAt(0).toUpperCase() + changed.slice(1);
  }
  return changed;
}

const PLURALS = /* @__PURE__ */ irregularForms(
  'ox:oxen go:goes do:does louse:lice die:dice quiz:quizzes fez:fezzes whiz:whizzes axis:axes genus:genera index:indices appendix:appendices matrix:matrices vertex:vertices vortex:vortices criterion:criteria phenomenon:phenomena datum:data bacterium:bacteria larva:larvae alga:algae sheep deer reindeer moose swine bison salmon trout cod series species offspring people',
);

/** Those that do not end in s, and nouns that have no plural. */
const ALREADY_PLURAL =
  /^(?:[dl]ice|data|genera|oxen|geese)$|(?:^|wo|[^aeiou]|[cemr]e)men$|(?:children|feet|teeth|mice|people|[tg]eria|[gv]ae|cacti|fungi|wear|ware|clothing)$/;

function pluralOfWord(word: string): string {
  const irregular = PLURALS.get(word);
  if (irregular || ALREADY_PLURAL.test(word)) return irregular ?? word;
  const cut = (letters: number, ending: string): string => word.slice(0, -letters) + ending;
  switch (word[word.length - 1]) {
    case 'd':
      return word.endsWith('child') ? `${word}ren` : `${word}s`;
    case 'e':
      if (/(?:kni|wi|(?<!low)li)fe$/.test(word)) return cut(2, 'ves');
      if (word.endsWith('mouse')) return cut(4, 'ice');
      return word === 'goose' ? 'geese' : `${word}s`;
    case 'f':
      return /(?:[ae]l|wol|ea|loa|ar|thie|hoo)f$/.test(word) ? cut(1, 'ves') : `${word}s`;
    case 'h':
      if (word.endsWith('tooth')) return cut(4, 'eeth');
      if (word.endsWith('fish')) return word;
      return /sh$|(?<!stoma|epo|^lo|(?:mon|i|g)ar|te|^me|cze|eunu)ch$/.test(word) ? `${word}es` : `${word}s`;
    case 'n':
      if (word.endsWith('person')) return cut(4, 'ople');
      return /(?<!hu|sha|ger|talis|ca[iy]|otto|^ro|^nor)man$/.test(word) ? cut(2, 'en') : `${word}s`;
    case 'o':
      return /(?:[mt]at|her|ech|vet|torped|tornad|volcan|mosquit|domin|embarg|carg|buffal)o$/.test(word)
        ? `${word}es`
        : `${word}s`;
    case 's':
      if (/(?:cact|fung|nucle|radi|stimul|alumn)us$/.test(word)) return cut(2, 'i');
      if (word.endsWith('sis')) return cut(2, 'es');
      // Any other word in s is a plural already.
      return /(?:s|(?<!men|em|tut|gur|ea)u|(?<!sk|in|ax|ak|ar)i|(?:^g|tl|nv|i|re|tm)a|^len|^ye|(?:[hs]a|m|er)o(?<!demo|memo|camo|zero|rero))s$/.test(
        word,
      )
        ? `${word}es`
        : word;
    case 't':
      if (word.endsWith('foot')) return cut(3, 'eet');
      return /(?:air|space|hover)craft$/.test(word) ? word : `${word}s`;
    case 'x':
    case 'z':
      return `${word}es`;
    case 'y':
      return /(?:[^aeiou]|qu)y$/.test(word) ? cut(1, 'ies') : `${word}s`;
    default:
      return `${word}s`;
  }
}

/** The head noun is the last word before a preposition or a bracket: `cups of tea`, `mothers-in-law`, `swords (rusty)`. */
export function plural(text: string): string {
  // Most texts are plain words, of which none could be a preposition.
  if (/^(?:[a-z]+ (?!\w\w |for|from|with|under))*[a-z]+$/i.test(text)) {
    const start = text.lastIndexOf(' ') + 1;
    return text.slice(0, start) + changeWord(text.slice(start), pluralOfWord);
  }
  const head = maskMarkup(text).replace(
    /(?<=[\p{L}\d][^\p{L}\d]{0,99})(?: (?:of|in|on|at|to|for|from|with|without|under|de|[aà] la) .| [(+]\S|-(?:of|in|at)-\S+$).*/isu,
    '',
  );
  // What Tracery prints for a missing symbol is no noun.
  const found = /(?<![\p{L}\p{M}\d])[\p{L}\p{M}\d]+(?!\)\))(?=[^\p{L}\p{M}\d]*$)/u.exec(head);
  if (!found) return `${text}s`;
  return (
    text.slice(0, found.index) +
    changeWord(found[0], pluralOfWord) +
    text.slice(found.index + found[0].length)
  );
}

export function pluralOfFirstWord(text: string): string {
  return changeOutsideMarkup(text, /(?:\(\()?[\p{L}\d][^\s\0]*/u, plural);
}

const PASTS = /* @__PURE__ */ irregularForms(
  'be:was have:had do:did go:went say:said pay:paid lay:laid make:made take:took shake:shook wake:woke forsake:forsook forbid:forbade come:came give:gave get:got see:saw eat:ate run:ran sit:sat spit:spat begin:began swim:swam sing:sang ring:rang spring:sprang drink:drank sink:sank shrink:shrank stink:stank cling:clung fling:flung sling:slung sting:stung swing:swung wring:wrung hang:hung dig:dug spin:spun stick:stuck strike:struck win:won think:thought bring:brought buy:bought fight:fought seek:sought catch:caught teach:taught know:knew grow:grew throw:threw blow:blew draw:drew fly:flew slay:slew find:found bind:bound grind:ground wind:wound tell:told sell:sold hold:held fall:fell stand:stood feel:felt kneel:knelt deal:dealt mean:meant keep:kept sleep:slept sweep:swept weep:wept creep:crept leave:left lose:lost hear:heard meet:met lead:led feed:fed bleed:bled breed:bred speed:sped flee:fled send:sent spend:spent bend:bent lend:lent build:built speak:spoke break:broke steal:stole freeze:froze choose:chose weave:wove wear:wore tear:tore bear:bore swear:swore write:wrote ride:rode drive:drove rise:rose arise:arose awake:awoke stride:strode shine:shone shoot:shot hide:hid slide:slid bite:bit light:lit tread:trod beat bet bid burst cast broadcast cost cut hit hurt let put quit read rid set shed shut slit split spread thrust',
);

const WORDS = /[\p{L}\d](?:['’-]?[\p{L}\p{M}\d])*/gu;

function pastOfWord(word: string): string {
  const irregular = PASTS.get(word);
  if (irregular) return irregular;
  const [, prefix, stem] =
    /^(?!behave|relay)((?:mis)?(?:be|fore?|mis|out|over|re|under|un|up|with))(..+)/.exec(word) ?? [];
  if (stem && PASTS.has(stem)) return `${prefix}${PASTS.get(stem)}`;
  if (word.endsWith('e')) return `${word}d`;
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ied`;
  if (/[aeiou][^aeiou]+ic$/.test(word)) return `${word}ked`;
  // A last consonant doubles after one short vowel that has the stress.
  const doubles =
    /^(?!re(?:[dnv]+e|ck))(?:un|re|out|over|side|back)?(?:s?qu|[^aeiouy]+|y)[aeiou][bdfgklmnprtvz]$/.test(
      word,
    ) ||
    /(?:(?<!li|vo)mit|(?:[^f]e|con|in|trans)fer|cur|(?<!gos)pel|trol|quip|quit|[cn]ap|gram|zag|excel|deter|abhor|embed)$/.test(
      word,
    );
  return `${word}${doubles ? word.slice(-1) : ''}ed`;
}

/** Words that stand before a verb: adverbs, and the first halves of `double check` and `deep fry`. */
const BEFORE_VERB =
  /^(?!(?:ap|re|sup|multi|im|com)?ply|rely|[rt]?ally|[bs]ully)(?:\w\w+ly|never|always|often|just|almost|also|then|double|dual|half|deep|high|ice|stir)$/i;

/** The verb is the first word that is no adverb, and any that `and` joins to it: `softly sang and ran off`. */
export function pastTense(text: string): string {
  if (/^[a-z]+$/.test(text)) return pastOfWord(text);
  let state = 'before';
  let left = maskMarkup(text).match(WORDS)?.length ?? 0;
  if (!left || text.endsWith('))')) return `${text}ed`;
  return changeOutsideMarkup(text, WORDS, (word) => {
    const isLast = --left === 0;
    if (state !== 'before') {
      state = state === 'after' && /^(?:and|or)$/i.test(word) ? 'before' : 'done';
      return word;
    }
    if (!isLast && BEFORE_VERB.test(word)) return word;
    state = 'after';
    const rests = /\blie\W+(?!to|about)\w/i.test(text);
    return word.replace(/[^-]+$/, (verb) =>
      changeWord(verb, (lower) => (lower === 'lie' && rests ? 'lay' : pastOfWord(lower))),
    );
  });
}
