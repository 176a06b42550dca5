// The way of a writer's work into the page, and home again.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { pack, play } from '../playground/support.js';
import { project } from '../support/project.js';
import {
  check,
  clipboard,
  idle,
  PHONE,
  pick,
  press,
  soon,
  source,
  texts,
  usePlayground,
  write,
} from './playground-support.js';

const { open, linkTo } = usePlayground();
const TWO = { 'a.phr': '{* @import "./b.phr" }\r\nmain = {BEAST}\r\n', 'b.phr': 'BEAST = otter' };

const tabs = (page) => page.locator('#files button').allTextContents();
const unsaved = (page) => page.locator('#files .unsaved').allTextContents();
const notices = (page) => page.textContent('#notices');
const show = (page, name) => page.locator('#files button', { hasText: name }).click();
const keys = (page, key) => page.keyboard.press(`ControlOrMeta+${key}`);

async function save(page) {
  await keys(page, 's');
  await soon(() => page.textContent('#save')).toBe('Saved');
}

async function addLanguage(page, name) {
  await press(page, 'Add a language');
  await page.getByLabel('Language', { exact: true }).fill(name);
  await press(page, 'Add');
  await page.waitForSelector('.cm-content[aria-label$=".po"]');
}

async function drop(page, contents, link) {
  const dataTransfer = await page.evaluateHandle(
    ([contents, link]) => {
      const data = new DataTransfer();
      for (const [name, text] of Object.entries(contents)) data.items.add(new File([text], name));
      if (link) data.setData('text/uri-list', link);
      return data;
    },
    [contents, link],
  );
  await page.dispatchEvent('.cm-content', 'drop', { dataTransfer });
}

test('one command leads from no file to a saved grammar with a German translation', async () => {
  const app = project();
  const page = await open(await play(app, 'new.phr'));
  expect([await unsaved(page), existsSync(app.path('new.phr'))]).toEqual([['new.phr'], false]);
  expect(page.url()).not.toContain('key');
  await write(page, 'main = Halt!');
  await addLanguage(page, 'Deutsch');
  await page.keyboard.insertText('main = Stehen bleiben!');
  await soon(() => texts(page)).toEqual(['Stehen bleiben!']);
  await save(page);
  expect(app.cli('sample', 'new.phr', '--locale', 'de', '-n', '1')).toMatchObject({
    stdout: 'Stehen bleiben!\n',
    stderr: '',
  });

  await show(page, 'new.phr');
  await write(page, '@translations "./po"\nmain = Halt, {WHO}!\nWHO = you');
  await press(page, 'Update translations');
  await soon(() => notices(page)).toContain('po/de.po: 1 new rule, 1 changed rule.');
  await page.reload();
  await soon(() => unsaved(page)).toEqual(['new.phr', 'po/de.po']);
  await save(page);
  expect(app.read('po/de.po')).toContain('msgid "main = Halt, {WHO}!"\nmsgstr "main = Stehen bleiben!"');
});

test('a grammar that is opened again keeps its underlines', async () => {
  const page = await open(await play(project({ 'a.phr': 'main = {_gone}' }), 'a.phr'));
  await page.waitForSelector('.cm-lintRange');
  await pick(page, 'on disk');
  await soon(() => page.locator('.cm-lintRange').count()).toBeGreaterThan(0);
});

test('it saves just what was edited, and follows the disk', async () => {
  const app = project(TWO);
  const page = await open(await play(app, 'a.phr'));
  await write(page, '{* @import "./b.phr" }\nmain = an {BEAST}\n');
  expect([await unsaved(page), await page.title()]).toEqual([['a.phr'], '• a.phr · phrasemill playground']);
  app.write('c.phr', 'BEAST = eel');
  app.write('b.phr', '{* @import "./c.phr" }');
  await soon(() => texts(page)).toEqual(['an eel']);
  await press(page, 'Save');
  await soon(() => unsaved(page)).toEqual([]);
  expect(app.read('a.phr')).toBe('{* @import "./b.phr" }\r\nmain = an {BEAST}\r\n');
  rmSync(app.path('c.phr'));
  await soon(() => tabs(page)).toEqual(['a.phr', 'b.phr']);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('where both have changed, it shows both and loses neither', async () => {
  const app = project({ 'a.phr': 'main = {A}\nA = old' });
  const page = await open(await play(app, 'a.phr'));
  await write(page, 'main = {A}\nA = mine');
  app.write('a.phr', 'main = {A}\nA = theirs');
  await keys(page, 's');
  await soon(() => page.locator('#clash mark').allTextContents()).toEqual(['A = mine', 'A = theirs']);
  expect([app.read('a.phr'), await page.isVisible('#keep-both')]).toEqual(['main = {A}\nA = theirs', false]);
  await press(page, 'Keep mine');
  await save(page);
  expect(app.read('a.phr')).toBe('main = {A}\nA = mine');

  await write(page, 'main = {A}!\nA = mine');
  app.write('a.phr', 'main = {A}\nA = ours');
  await press(page, 'Compare');
  await press(page, 'Keep both changes');
  await save(page);
  expect(app.read('a.phr')).toBe('main = {A}!\nA = ours');
  await pick(page, 'A = theirs');
  expect(await texts(page)).toEqual(['theirs']);
});

test('the printed address brings back unsaved edits, and says so', async () => {
  const app = project({ 'a.phr': 'main = saved' });
  const address = await play(app, 'a.phr');
  const page = await open(address.replace(/\?.*/, ''));
  await write(page, 'main = draft');
  await keys(page, 's');
  await soon(() => page.textContent('#warning')).toContain('open the address that phrasemill play printed');
  await page.goto(address);
  await soon(() => texts(page)).toEqual(['draft']);
  await press(page, 'Go back to the saved files');
  await soon(() => texts(page)).toEqual(['saved']);
  expect(await unsaved(page)).toEqual([]);
});

test('work from a link gets to the disk only when that is asked for', async () => {
  const app = project({ 'a.phr': 'main = saved' });
  const link = pack(
    JSON.stringify({ files: [{ name: 'a.phr', text: 'main = linked' }], origin: { id: '', base: [] } }),
  );
  const page = await open((await play(app, 'a.phr')) + link);
  await keys(page, 's');
  await press(page, 'Put it in place of a.phr');
  await soon(() => unsaved(page)).toEqual(['a.phr']);
  expect(app.read('a.phr')).toBe('main = saved');
  await save(page);
  expect(app.read('a.phr')).toBe('main = linked');
});

test('with no server, the work is downloaded as a file or a zip, and opened again', async () => {
  const page = await open(linkTo({ 'one.phr': 'main = é' }));
  const download = async () => (await Promise.all([page.waitForEvent('download'), keys(page, 's')]))[0];
  const file = await download();
  expect([file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]).toEqual([
    'one.phr',
    'main = é',
  ]);
  await pick(page, 'Market day');
  const [before, zip] = [await texts(page), await download()];
  const buffer = readFileSync(await zip.path());
  expect(strFromU8(unzipSync(buffer)['po/de.po'])).toContain('ruft');

  await pick(page, 'Island names');
  await press(page, 'Open');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    press(page, 'Choose files or a zip'),
  ]);
  await chooser.setFiles({ name: zip.suggestedFilename(), mimeType: 'application/zip', buffer });
  await soon(() => texts(page)).toEqual(before);
  expect(await tabs(page)).toEqual(['market.phr', 'people.phr', 'wares.txt', 'po/de.po']);
});

test('files and links are dropped, and links are pasted', async () => {
  const page = await open();
  await drop(page, { 'a.phr': '@lines main = "./w.txt"' });
  await soon(() => tabs(page)).toEqual(['a.phr']);
  await drop(page, { 'w.txt': 'quince' });
  await soon(() => texts(page)).toEqual(['quince']);
  await press(page, 'Copy link');
  await soon(() => notices(page)).toContain('works only on this computer');
  const link = await clipboard(page);

  await drop(page, {}, linkTo({ 'b.phr': 'main = dropped' }));
  await soon(() => texts(page)).toEqual(['dropped']);
  await press(page, 'Open');
  await page.getByLabel('Link', { exact: true }).fill(`(${link.replace(/\/\/[^/]*/, '//127.0.0.1:1')}).`);
  await press(page, 'Open the link');
  await soon(() => texts(page)).toEqual(['quince']);
  await page.goBack();
  await soon(() => texts(page)).toEqual(['dropped']);
  await page.focus('#texts-tab');
  await keys(page, 'v');
  await soon(() => texts(page)).toEqual(['quince']);
});

test('a pasted Tracery grammar offers to switch the language', async () => {
  const page = await open();
  await write(page, '{"origin": "#a.s#", "a": "owl"}');
  await press(page, 'Switch to Tracery');
  await soon(() => texts(page)).toContain('owls');
  expect(await tabs(page)).toEqual(['rumours.tracery']);
});

test('undo takes back a rename in all files, and redo does it again, also past a later edit', async () => {
  const page = await open(linkTo(TWO));
  const sources = async () => {
    await show(page, 'b.phr');
    const second = await source(page);
    await show(page, 'a.phr');
    await page.focus('.cm-content');
    return [(await source(page)).split('\n')[1], second];
  };
  await page.locator('.token-function').last().click();
  await page.keyboard.press('F2');
  await page.locator('.cm-panel input').fill('PET');
  await page.keyboard.press('Enter');
  await soon(() => source(page)).toContain('PET');
  await keys(page, 'z');
  expect(await sources()).toEqual(['main = {BEAST}', 'BEAST = otter']);
  await keys(page, 'y');
  expect(await sources()).toEqual(['main = {PET}', 'PET = otter']);

  await show(page, 'b.phr');
  await page.click('.cm-content');
  await page.keyboard.insertText('s');
  await sources();
  await keys(page, 'z');
  expect(await sources()).toEqual(['main = {BEAST}', 'BEAST = otters']);
  await keys(page, 'y');
  expect(await sources()).toEqual(['main = {PET}', 'PET = otters']);
});

test('chances show beside uneven options, and texts are sorted by length in each locale', async () => {
  const page = await open(
    linkTo({
      'a.phr': '@translations "./po"\nmain = "Go" 3 | Quit',
      'po/de.po': 'msgid "main = \\"Go\\" 3 | Quit"\nmsgstr "main = Ende | Weitergehen"',
    }),
  );
  await soon(() => page.$$eval('.inlay', (all) => all.map(({ dataset }) => dataset.label))).toEqual([
    '75%',
    '25%',
  ]);
  await page.getByRole('tab', { name: 'Chances' }).click();
  await page.getByLabel('Order').selectOption('Longest first');
  const rows = () => page.locator('#chances :is(.text, .length)').allTextContents();
  await soon(rows).toEqual(['Quit', '4 chars', 'Go', '2 chars']);
  await page.getByLabel('Locale').selectOption('de');
  await soon(rows).toEqual(['Weitergehen', '11 chars', 'Ende', '4 chars']);
});

test('the guide is that of the open language, fits one screen, and leads to the tutorial', async () => {
  const page = await open(await play(project()));
  const fits = () => page.$eval('#guide', (dialog) => dialog.scrollHeight <= dialog.clientHeight);
  await press(page, 'Guide');
  expect([await page.textContent('#guide-title'), await fits()]).toEqual(['Phrase on one screen', true]);
  expect(page.requested.join()).not.toContain('tutorial');
  const [tutorial] = await Promise.all([page.context().waitForEvent('page'), page.click('#guide a')]);
  expect(await tutorial.textContent('h1')).toMatch(/first grammar/i);
  await page.keyboard.press('Escape');
  await pick(page, 'Island names');
  await press(page, 'Guide');
  expect(await page.textContent('#guide-title')).toBe('Zatlin on one screen');
});

test.each([
  ['light', 'desktop', {}],
  ['dark', 'phone', PHONE],
])(
  'in %s on a %s, each dialog and notice fits, and axe-core finds nothing serious',
  async (colorScheme, _, device) => {
    const app = project({ 'a.phr': 'main = {A} | Halt!\nA = "Hi" 3 | Hello\n' });
    const address = await play(app, 'a.phr');
    const page = await open(address, { colorScheme, ...device });
    for (const name of ['Guide', 'Open', 'Add a language', 'Rename or delete this file', 'Examples']) {
      await press(page, name);
      await check(page);
      await page.keyboard.press('Escape');
    }
    await addLanguage(page, 'German');
    await show(page, 'a.phr');
    await write(page, '@translations "./po"\nmain = {A} | Halt there!\nA = "Hi" 3 | Hello\n');
    app.write('a.phr', 'main = {A} | Halt!\nA = "Hi" 3 | Good day\n');
    await press(page, 'Copy link');
    await page.getByRole('button', { name: 'Compare' }).waitFor();
    await check(page);
    await press(page, 'Compare');
    await check(page);
    await press(page, "Take the disk's");
    await write(page, '{"origin": "a"}');
    await idle(page);
    await check(page);
    await page.goto(new URL('tutorial.html', address).href);
    await check(page);
  },
);
