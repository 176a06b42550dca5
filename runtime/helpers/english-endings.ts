import { changeOutsideMarkup, maskMarkup } from './markup.js';
import { lazyPattern, remembered } from './remembered.js';

/** Reads a table of forms. In `ell:old t s,go:went`, the first group is of `tell` and `sell`, and the second of `go` alone. */
function irregularForms(groups: string): Map<string, string> {
  const forms = new Map<string, string>();
  for (const group of groups.split(',')) {
    const [ending, changed, ...stems] = group.replace(':', ' ').split(' ');
    for (const stem of stems[0] ? stems : ['']) forms.set(stem + ending, stem + changed);
  }
  return forms;
}

/** Changes a word, which `change` gets and gives in lower case, and keeps its capitals. */
function changeWord(word: string, change: (word: string) => string): string {
  const lower = word.toLowerCase();
  let changed = change(lower);
  if (word !== lower) {
    let same = 0;
    while (same < word.length && changed[same] === lower[same]) same++;
    // Capitals with no vowel are an abbreviation, as in DVDs.
    if (!/[a-z]/.test(word) && lazyPattern('^(?=.*[AEIOUY])\\P{Ll}{2,}$', 'u').test(word))
      changed = changed.toUpperCase();
    else if (same) changed = word.slice(0, same) + changed.slice(same);
    else changed = changed.charAt(0).toUpperCase() + changed.slice(1);
  }
  return changed;
}

const PLURALS = /* @__PURE__ */ irregularForms(
  'ox:oxen,:es go do,ouse:ice l,ie:ice d,oose:eese g,:zes quiz fez whiz,is:es ax,us:era gen,ex:ices ind vert vort,ix:ices append matr,on:a criteri phenomen,um:a dat bacteri,:e larva alga,: dice lice data genera oxen geese sheep deer reindeer moose swine bison salmon trout cod series species offspring',
);

/** The endings that change, and what each becomes. */
const CHANGING_ENDING =
  /(?:child|mouse|tooth|foot|person|sis|(?<=kni|wi|(?<!low)li)fe|(?<=[ae]l|wol|ea|loa|ar|thie|hoo)f|(?<!hu|sha|ger|talis|ca[iy]|otto|^ro|^nor)man|(?<=cact|fung|nucle|radi|stimul|alumn)us|(?<=[^aeiou]|qu)y)$/;
const CHANGED_ENDINGS = /* @__PURE__ */ irregularForms(
  'child:children,mouse:mice,tooth:teeth,foot:feet,person:people,sis:ses,fe:ves,f:ves,man:men,us:i,y:ies',
);

const TAKES_ES =
  /(?:[xz]|s[hs]|(?<!stoma|epo|^lo|(?:mon|i|g)ar|te|^me|cze|eunu)ch|(?:[mt]at|her|ech|vet|torped|tornad|volcan|mosquit|domin|embarg|carg|buffal)o|(?:(?<!men|em|tut|gur|ea)u|(?<!sk|in|ax|ak|ar)i|(?:^g|tl|nv|i|re|tm)a|^len|^ye|(?:[hs]a|m|er)o(?<!demo|memo|camo|zero|rero))s)$(?<!fish)/;

/** Plurals, as any other word in s is, and nouns that have none. */
const ALREADY_PLURAL =
  /(?:s|(?:^|wo|[^aeiou]|[cemr]e)men|children|feet|teeth|mice|people|[tg]eria|[gv]ae|cacti|fungi|wear|ware|clothing|fish|(?:air|space|hover)craft)$/;

function pluralOfWord(word: string): string {
  return (
    PLURALS.get(word) ??
    (CHANGING_ENDING.test(word)
      ? word.replace(CHANGING_ENDING, (ending) => CHANGED_ENDINGS.get(ending) as string)
      : word + (TAKES_ES.test(word) ? 'es' : ALREADY_PLURAL.test(word) ? '' : 's'))
  );
}

/** The head noun is the last word before a preposition or a bracket: `cups of tea`, `mothers-in-law`, `swords (rusty)`. */
export const plural = /* @__PURE__ */ remembered((text) => {
  // Most texts are plain words, of which none could be a preposition.
  const found =
    /^((?:[a-z]+ (?!\w\w |for|from|with|under))*)([a-z]+)$/i.exec(text) ??
    // What Tracery prints for a missing symbol is no noun.
    lazyPattern('^(.*)(?<![\\p{L}\\p{M}\\d])([\\p{L}\\p{M}\\d]+)(?!\\)\\))[^\\p{L}\\p{M}\\d]*$', 'su').exec(
      maskMarkup(text).replace(
        lazyPattern(
          '(?<=[\\p{L}\\d][^\\p{L}\\d]{0,99})(?: (?:of|in|on|at|to|for|from|with|without|under|de|[aà] la) .| [(+]\\S|-(?:of|in|at)-\\S+$).*',
          'isu',
        ),
        '',
      ),
    );
  if (!found) return `${text}s`;
  const [, { length }, noun] = found as string[] as [string, string, string];
  return text.slice(0, length) + changeWord(noun, pluralOfWord) + text.slice(length + noun.length);
});

export function pluralOfFirstWord(text: string): string {
  return changeOutsideMarkup(text, lazyPattern('(?:\\(\\()?[\\p{L}\\d][^\\s\\0]*', 'u'), plural);
}

const PASTS = /* @__PURE__ */ irregularForms(
  'be:was,go:went,eat:ate,ve:d ha,o:id d,ay:aid s p l,ake:ade m,ake:ook t sh fors,ake:oke w aw,id:ade forb,ome:ame c,ive:ave g,et:ot g,ee:aw s,un:an r,it:at s sp,in:an beg,im:am sw,ing:ang s r spr,ink:ank dr s shr st,ing:ung cl fl sl st sw wr,ang:ung h,ig:ug d,in:un sp,ick:uck st,ike:uck str,in:on w,ink:ought th,ing:ought br,uy:ought b,ight:ought f,eek:ought s,atch:aught c,each:aught t,ow:ew kn gr thr bl,aw:ew dr,y:ew fl,ay:ew sl,ind:ound f b gr w,ell:old t s,old:eld h,all:ell f,and:ood st,el:lt fe kne,:t deal mean,ep:pt ke sle swe we cre,ave:ft le,e:t los,:d hear,et:t me,ad:d le,ed:d fe ble bre spe,e:d fle,d:t sen spen ben len buil,eak:oke sp br,eal:ole st,eeze:oze fr,ose:se cho,eave:ove w,ear:ore w t b sw,ite:ote wr,ide:ode r str,ive:ove dr,ise:ose r ar,ine:one sh,ot:t sho,e: hid slid bit,ght:t li,ead:od tr,: beat bet bid burst cast broadcast cost cut hit hurt let put quit read rid set shed shut slit split spread thrust',
);

function pastOfWord(word: string): string {
  const irregular = PASTS.get(word);
  if (irregular) return irregular;
  const [, prefix, stem] =
    /^(?!behave|relay)((?:mis)?(?:be|fore?|mis|out|over|re|under|un|up|with))(..+)/.exec(word) ?? [];
  if (stem && PASTS.has(stem)) return `${prefix}${PASTS.get(stem)}`;
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ied`;
  if (/[aeiou][^aeiou]+ic$/.test(word)) return `${word}ked`;
  // A last consonant doubles after one short vowel that has the stress.
  const doubles =
    /^(?!re(?:[dnv]+e|ck))(?:un|re|out|over|side|back)?(?:s?qu|[^aeiouy]+|y)[aeiou][bdfgklmnprtvz]$|(?:(?<!li|vo)mit|(?:[^f]e|con|in|trans)fer|cur|(?<!gos)pel|trol|quip|quit|[cn]ap|gram|zag|excel|deter|abhor|embed)$/;
  return word + (doubles.test(word) ? word.slice(-1) : '') + (/e$/.test(word) ? 'd' : 'ed');
}

/** Words that stand before a verb: adverbs, and the first halves of `double check` and `deep fry`. */
const BEFORE_VERB =
  /^(?!(?:ap|re|sup|multi|im|com)?ply|rely|[rt]?ally|[bs]ully)(?:\w\w+ly|never|always|often|just|almost|also|then|double|dual|half|deep|high|ice|stir)$/i;

/** The verb is the first word that is no adverb, and any that `and` joins to it: `softly sang and ran off`. */
export const pastTense = /* @__PURE__ */ remembered((text) => {
  if (/^[a-z]+$/.test(text)) return pastOfWord(text);
  const words = lazyPattern("[\\p{L}\\d](?:['’-]?[\\p{L}\\p{M}\\d])*", 'gu');
  let state = 'before';
  let left = maskMarkup(text).match(words)?.length ?? 0;
  if (!left || text.endsWith('))')) return `${text}ed`;
  return changeOutsideMarkup(text, words, (word) => {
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
});
