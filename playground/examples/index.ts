import { readWork, type Work } from '../work/work.js';

interface Example {
  title: string;
  language: string;
  about: string;
  work: Work;
}

const TEXTS = import.meta.glob<string>('./*/**', { query: '?raw', import: 'default', eager: true });

function load(folder: string, names: string[], context: Work['context'] = {}): Work {
  return readWork({ files: names.map((name) => ({ name, text: TEXTS[`./${folder}/${name}`] })), context });
}

/** The page opens on the first. */
export const EXAMPLES: [Example, ...Example[]] = [
  {
    title: 'Tavern rumours',
    language: 'phrase',
    about: 'Rules, weights, a context key and a substitution.',
    work: load('rumours', ['rumours.phr'], { GUEST: 'stranger' }),
  },
  {
    title: 'At the gate',
    language: 'phrase',
    about: 'Barks that depend on the time, the weather and your fame.',
    work: load('barks', ['barks.phr'], { TIME: 'night' }),
  },
  {
    title: 'Loot',
    language: 'phrase',
    about: 'A table, dice, and words that agree, in four languages.',
    work: load('loot', ['loot.phr', 'items.csv', 'po/de.po', 'po/fr.po', 'po/pl.po']),
  },
  {
    title: 'Market day',
    language: 'phrase',
    about: 'An import, a word list, decks and a German translation.',
    work: load('market', ['market.phr', 'people.phr', 'wares.txt', 'po/de.po']),
  },
  {
    title: 'Small fables',
    language: 'Tracery',
    about: 'A hero who is remembered, with English plurals and tenses.',
    work: load('fable', ['fable.tracery']),
  },
  {
    title: 'Island names',
    language: 'Zatlin',
    about: 'The sounds of an invented language, and those it forbids.',
    work: load('islands', ['islands.ztl']),
  },
  {
    title: 'Doubtful relics',
    language: 'gmgen',
    about: 'Loot whose powers depend on what it turned out to be.',
    work: load('relics', ['relics.gmgen']),
  },
  {
    title: 'A hedge charm',
    language: 'Fountain',
    about: 'Verse that keeps count of its beats, under constraints.',
    work: load('spell', ['spell.fountain'], { n: '3' }),
  },
  {
    title: 'Harbour post',
    language: 'libglocal',
    about: 'Typed messages with plurals and lists, in English and Polish.',
    work: load('post', ['en_US.lang', 'pl_PL.lang'], {
      name: 'mira',
      count: '3',
      senders: '["Olek", "Zofia"]',
    }),
  },
  {
    title: 'A fresh page',
    language: 'phrase',
    about: 'One line to start from.',
    work: load('blank', ['grammar.phr']),
  },
];
