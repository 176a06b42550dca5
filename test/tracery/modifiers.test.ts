import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { file } from './support.js';

async function expectChanges(name, modifiers, pairs) {
  const { default: change } = await evaluate(file({ origin: `#text.${name}#` }), { tracery: { modifiers } });
  const expected = pairs.split(/,\s+/).map((pair) => pair.split('='));
  expect(expected.map(([text]) => [text, change({ text })])).toEqual(expected);
}

test.each([
  [
    'an',
    'auk, heiress, honour, Umpire, unending, unimportant, uninsured, oneiric, Ångström, "ode", <i>elk, yttrium',
  ],
  ['an', 'FBI agent, MP3, X-ray, S, HOUR, 8th, 86, 11th, 18,000, 11000'],
  [
    'a',
    'horse, honey, unit, unanimous vote, utensil, eulogy, one-off, ukulele, yew, U-turn, UFO, SWORD, NASA lab',
  ],
  ['a', 'B, 7, 111, 180'],
])('a gives %s to %s', (article, texts) =>
  expectChanges(
    'a',
    'corrected',
    texts
      .split(', ')
      .map((text) => `${text}=${article} ${text}`)
      .join(', '),
  ),
);

test.each([
  [
    's',
    `moth=moths, arch=arches, monarch=monarchs, stomach=stomachs, waltz=waltzes, lady=ladies, key=keys, soliloquy=soliloquies,
    shelf=shelves, chief=chiefs, midwife=midwives, safe=safes, hero=heroes, photo=photos, oasis=oases, cactus=cacti, walrus=walruses,
    fireman=firemen, shaman=shamans, grandchild=grandchildren, tooth=teeth, booth=booths, blouse=blouses, deer=deer, red ox=red oxen,
    Goose=Geese, WOLF=WOLVES, DVD=DVDs, McFly=McFlies, café=cafés, constructor=constructors, 7=7s, =s`,
  ],
  [
    'ed',
    `obey=obeyed, carry=carried, free=freed, grab=grabbed, quiz=quizzed, yap=yapped, visit=visited, admit=admitted, prefer=preferred,
    offer=offered, unzip=unzipped, reckon=reckoned, snow=snowed, panic=panicked, seem=seemed, teach=taught, cut=cut, overthrow=overthrew,
    become=became, behave=behaved, relay=relayed, Go=Went, RUN=RAN, softly sing=softly sang, pick it up=picked it up`,
  ],
  [
    's',
    `bag of holding=bags of holding, Ring Of Fire=Rings Of Fire, man-at-arms=men-at-arms, built-in oven=built-in ovens,
    pair of boots=pairs of boots, letter from home=letters from home, axe +1=axes +1, key (bent)=keys (bent), elk!=elks!, gloves=gloves,
    pajamas=pajamas, skis=skis, women=women, omen=omens, specimen=specimens, feet=feet, swimwear=swimwear, lens=lenses, atlas=atlases,
    iris=irises, dress=dresses, loaf=loaves, **wolf**=**wolves**, [i]wolf[/i]=[i]wolves[/i], [wolf](a.html)=[wolves](a.html),
    <em>box</em> of nails=<em>boxes</em> of nails, 🐺 wolf 🐺=🐺 wolves 🐺, fox :fox_face:=foxes :fox_face:, ((pet))=((pet))s`,
  ],
  [
    'ed',
    `bake bread=baked bread, walk slowly=walked slowly, never give up=never gave up, apply pressure=applied pressure, fly kites=flew kites,
    huff and puff=huffed and puffed, eat bread and jam=ate bread and jam, lie still=lay still, lie to me=lied to me, lie=lied,
    double-click it=double-clicked it, deep fry=deep fried, backstab=backstabbed, *sing*=*sang*, 🏃 run!=🏃 ran!, ((verb))=((verb))ed`,
  ],
  [
    'a',
    '[u]egg[/u]=an [u]egg[/u], -8 ring=a -8 ring, xmas tree=an xmas tree, xylophone=a xylophone, 🥚 egg=an 🥚 egg',
  ],
  [
    'capitalize',
    '<i>elk</i>=<i>Elk</i>, [wave]elk[/wave]=[wave]Elk[/wave], [elk]=[Elk], _elk_=_Elk_, ((pet))=((pet))',
  ],
  ['capitalizeAll', '<em>red elk</em> &amp; co=<em>Red Elk</em> &amp; Co'],
  ['uppercase', '[go](a.html) <b>on</b>=[GO](a.html) <b>ON</b>'],
  ['firstS', 'loaf of rye=loaves of rye, loaf=loaves, 🍞 <b>loaf</b> here=🍞 <b>loaves</b> here'],
  ['capitalize', "ǆem=ǅem, ¿qué?=¿Qué?, 'tis so='Tis so, 𐐨a=𐐀a"],
  ['capitalizeAll', 'it’s half-élan=It’s Half-Élan, 3rd  (and) mcFly=3rd  (And) McFly, a b=A B'],
  ['uppercase', 'straße=STRASSE'],
])('the corrected %s', (name, pairs) => expectChanges(name, 'corrected', pairs));

test.each([
  ['a', 'usual=an usual, Unit=a Unit, heir=a heir, Elk=an Elk'],
  ['s', 'moth=mothes, lady=ladies, key=keys, y=ies, FOX=FOXs, wolf=wolfs'],
  ['ed', 'obey=obeyd, carry=carried, grab=grabed, free=freed'],
  ['firstS', 'box of tea=boxes of tea, box=boxes '],
  ['capitalize', 'élan=Élan, "so"="so"'],
  ['capitalizeAll', "it's naïve 3rd=It'S NaïVe 3rd"],
])('the original %s', (name, pairs) => expectChanges(name, 'original', pairs));
