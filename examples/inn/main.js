import { seeded, unique } from 'phrasemill/runtime';
import innName from './grammars/inn.phr';
import describeKeeper from './grammars/keeper.gmgen';
import rumour from './grammars/rumours.phr';
import song from './grammars/song.fountain';
import word from './grammars/tongue.ztl';
import * as messages from './locales/en_US.lang';

const MEANINGS = [
  messages['word.hello'],
  messages['word.bread'],
  messages['word.ale'],
  messages['word.thanks'],
];

const byId = (id) => document.getElementById(id);
const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
const capitalise = (text) => text.charAt(0).toUpperCase() + text.slice(1);

function render() {
  const options = { random: seeded(byId('seed').value), locale: byId('locale').value };
  const [town, keeper, ...words] = unique(word, 2 + MEANINGS.length, {}, options);
  const beds = 1 + Math.floor(options.random() * 6);

  const texts = {
    inn: innName({}, options),
    keeper: describeKeeper({ name: keeper }, options),
    song: song({ lines: 3 }, options),
    welcome: messages.welcome({ town: capitalise(town), beds }, options),
    'seed-label': messages['controls.seed']({}, options),
    'locale-label': messages['controls.language']({}, options),
    another: messages['controls.another']({}, options),
    'keeper-heading': messages['heading.keeper']({}, options),
    'rumours-heading': messages['heading.rumours']({}, options),
    'words-heading': messages['heading.words']({}, options),
    'song-heading': messages['heading.song']({}, options),
    footer: messages.footer({}, options),
  };
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = text;

  // The two calls share a memory, so the second takes nothing that the first was dealt.
  const memory = {};
  const names = { KEEPER: capitalise(keeper), TOWN: capitalise(town) };
  const rumours = [1, 2].map(() => rumour(names, { ...options, memory }));
  byId('rumours').replaceChildren(...rumours.map((text) => element('li', text)));
  byId('words').replaceChildren(
    ...MEANINGS.flatMap((meaning, i) => [element('dt', words[i]), element('dd', meaning({}, options))]),
  );
  document.documentElement.lang = options.locale;
}

byId('seed').addEventListener('input', render);
byId('locale').addEventListener('change', render);
byId('another').addEventListener('click', () => {
  byId('seed').value = word();
  render();
});
render();
