import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { pack } from '../playground/support.js';
import {
  check,
  clipboard,
  idle,
  PHONE,
  pick,
  press,
  selection,
  soon,
  source,
  texts,
  usePlayground,
  write,
} from './playground-support.js';

const { open, linkTo } = usePlayground();

test('it opens on a phrase grammar, and loads another language when that is picked', async () => {
  const page = await open();
  expect(await texts(page)).toHaveLength(12);
  expect(page.requested.join()).not.toMatch(/zatlin|gmgen|fountain|libglocal|tracery/);
  for (const language of ['Tracery', 'Zatlin', 'gmgen', 'Fountain', 'libglocal']) {
    await pick(page, language);
    expect(await page.textContent('#problems')).toBe('');
    expect(await texts(page)).not.toEqual([]);
    await page.waitForSelector('#editor [class*=token-]');
  }
});

test('the editor colours, completes, explains, underlines and mends', async () => {
  const page = await open(linkTo({ 'a.phr': 'ANIMAL = heron\nmain = {ANIMAL} ' }));
  await page.locator('.token-function', { hasText: 'ANIMAL' }).last().hover();
  await soon(() => page.textContent('.cm-lsp-hover-tooltip')).toContain('heron');

  await page.click('.cm-content');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('{AN');
  await page.waitForSelector('.cm-tooltip-autocomplete [aria-selected]');
  await page.locator('.cm-completionLabel', { hasText: 'ANIMAL' }).click();
  expect(await source(page)).toMatch(/\{ANIMAL\} \{ANIMAL\}?$/);

  await write(page, 'ANIMAL = heron\nmain = {ANIMEL}');
  await page.locator('.cm-lintRange-warning', { hasText: 'ANIMEL' }).hover();
  await page.locator('.cm-diagnosticAction').first().click();
  await soon(() => texts(page)).toEqual(['heron']);
});

test('a mistake shows its message, and the last good texts stay, dimmed', async () => {
  const page = await open();
  const opacity = () => page.$eval('#texts-view .result', (each) => Number(getComputedStyle(each).opacity));
  await write(page, 'main = good');
  await write(page, 'main = good\nB = "bad');
  expect(await page.textContent('#problems')).toMatch(/^rumours\.phr:2:5 .*closed/);
  expect(await texts(page)).toEqual(['good']);
  await soon(opacity).toBeLessThan(0.7);
  await page.waitForSelector('.cm-lintRange-error');
  await write(page, 'main = better');
  expect([await texts(page), await page.textContent('#problems')]).toEqual([['better'], '']);
  await soon(opacity).toBe(1);
});

test('the seed, the start, the context and the locale steer the texts', async () => {
  const page = await open();
  const first = await texts(page);
  await press(page, 'Reroll');
  await soon(() => texts(page)).not.toEqual(first);
  await page.getByLabel('Seed').fill('1');
  await soon(() => texts(page)).toEqual(first);
  await page.getByLabel('GUEST').fill('Io');
  await soon(() => texts(page)).toEqual(first.map((text) => text.replace('stranger', 'Io')));
  await page.getByLabel('Start').selectOption('MOOD');
  await soon(async () => new Set(await texts(page))).toEqual(new Set(['sleepless', 'unlucky', 'retired']));
  await pick(page, 'Market day');
  await page.getByLabel('Locale').selectOption('de');
  await soon(async () => (await texts(page))[0]).toContain('ruft');
});

test('a warning sets the state that it shows, which menus change and a link keeps', async () => {
  const grammar =
    '@context TIME = day | night\n@context @number FAME = 0..9\nmain = "{TIME} {FAME}" if TIME is day or FAME > 2';
  const page = await open(linkTo({ 'a.phr': grammar }));
  const menu = (on) => on.locator('#context select');
  expect(await menu(page).locator('option').allTextContents()).toEqual(['any', 'day', 'night']);
  await check(page);
  await press(page, 'Set this state');
  await soon(() => menu(page).inputValue()).toBe('night');
  await soon(() => page.textContent('#problems .error')).toContain('night');
  await menu(page).selectOption('day');
  await page.getByRole('spinbutton', { name: 'FAME' }).fill('-1.5');
  await soon(() => texts(page)).toEqual(['day -1.5']);
  await press(page, 'Copy link');
  const other = await open(await clipboard(page));
  expect([await menu(other).inputValue(), await texts(other)]).toEqual(['day', ['day -1.5']]);
});

test('a table is a file like the others, and a word leads to its cell', async () => {
  const page = await open();
  await pick(page, 'A table, dice');
  await page.locator('#context select').selectOption('shield');
  await soon(async () => (await texts(page)).every((text) => text.includes('shield'))).toBe(true);
  await page.locator('.word', { hasText: 'shield' }).first().click();
  expect(await page.textContent('#files [aria-current=true]')).toBe('items.csv');
  expect(await selection(page)).toContain('shield');
});

test('files are added, renamed and deleted', async () => {
  const page = await open(linkTo({ 'a.phr': '@lines main = "./words/w.txt"' }));
  expect(await page.textContent('#problems')).toContain('it does not exist');
  await press(page, 'New file');
  await page.getByLabel('Name', { exact: true }).fill('w.txt');
  await press(page, 'Add');
  await write(page, 'quince');
  await press(page, 'Rename or delete this file');
  await page.getByLabel('Name', { exact: true }).fill('words/w.txt');
  await press(page, 'Rename');
  await soon(async () => (await texts(page))[0]).toBe('quince');
  page.once('dialog', (dialog) => dialog.accept());
  await press(page, 'Rename or delete this file');
  await press(page, 'Delete');
  expect(await page.locator('#files button').allTextContents()).toEqual(['a.phr']);
});

test('a word leads to its option, in whichever file, by mouse or by keys alone', async () => {
  const page = await open(
    linkTo({
      'a.phr': '{* @import "./b.phr" }\nmain = I saw {= "no" 0 | one} {B}',
      'b.phr': 'B = "x" 0 | grey heron',
    }),
  );
  await page.locator('.word', { hasText: 'grey heron' }).first().click();
  expect([await selection(page), await page.textContent('#files [aria-current=true]')]).toEqual([
    'grey heron',
    'b.phr',
  ]);

  await page.reload();
  await idle(page);
  const isOnWord = () => page.evaluate(() => document.activeElement.matches('.word'));
  for (let i = 0; i < 20 && !(await isOnWord()); i++) await page.keyboard.press('Tab');
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect(await selection(page)).toBe('one');
  await page.keyboard.press('Control+Enter');
  expect(await page.inputValue('#seed')).not.toBe('1');
  await page.focus('#texts-tab');
  await page.keyboard.press('ArrowLeft');
  await soon(() => page.textContent('#code')).toContain('export');
});

test('every text is listed with its chance and a bar, and can be searched', async () => {
  const page = await open(linkTo({ 'a.phr': 'main = "tea (hot)" 5 | "ale" 2 | iced tea' }));
  await page.getByRole('tab', { name: 'Chances' }).click();
  const rows = () => page.locator('#chances li').allTextContents();
  await soon(rows).toEqual(['tea (hot)9 chars62.5%', 'ale3 chars25%', 'iced tea8 chars12.5%']);
  expect(await page.$$eval('.bar', (bars) => bars.map(({ style }) => style.width))).toEqual([
    '100%',
    '40%',
    '20%',
  ]);
  await page.fill('#search', 'TEA');
  expect(await page.textContent('#chances-summary')).toBe('2 of 3 texts, together 75%');
  await page.fill('#search', '(h');
  expect(await rows()).toEqual(['tea (hot)9 chars62.5%']);

  await page.fill('#search', '');
  await write(page, 'main = {D}{D}{D}{D}{= a | b}\nD = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9');
  expect(await page.textContent('#chances-summary')).toContain('is not listed');
  await press(page, 'List more');
  await soon(() => page.textContent('#chances-summary')).toBe('20,000 texts');
});

test('the module is shown with its size, and can be copied, downloaded and run', async () => {
  const page = await open(linkTo({ 'a.phr': 'main = café' }));
  await page.getByRole('tab', { name: 'Module' }).click();
  await idle(page);
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  const code = readFileSync(await download.path(), 'utf8');
  expect(download.suggestedFilename()).toBe('a.phr.js');
  expect(await page.textContent('#code')).toBe(code);
  expect(await page.textContent('#module-size')).toMatch(`${Buffer.byteLength(code)} bytes · `);
  expect((await import(`data:text/javascript,${encodeURIComponent(code)}`)).default()).toBe('café');
  await press(page, 'Copy');
  await soon(() => clipboard(page)).toBe(code);
  await page.getByLabel('Format').selectOption('Script');
  await soon(() => page.textContent('#code')).not.toBe(code);
  expect(runInNewContext(`${await page.textContent('#code')}\na.default()`)).toBe('café');
});

test('the address is a link that shows another browser the same texts', async () => {
  const page = await open();
  await write(page, 'main = {= a | b | c}{= d | e | f}');
  await press(page, 'Reroll');
  await press(page, 'Copy link');
  await soon(async () => (await clipboard(page)) === page.url()).toBe(true);
  expect(await texts(await open(page.url()))).toEqual(await texts(page));
});

test('work survives a reload, an example, a link and a second tab', async () => {
  const page = await open();
  await write(page, 'main = mine');
  await page.reload();
  await soon(() => source(page)).toBe('main = mine');
  await pick(page, 'Island names');
  await page.goBack();
  await soon(() => source(page)).toBe('main = mine');
  await write(page, 'main = mine still');
  await page.goto(linkTo({ 'b.phr': 'main = theirs' }));
  await soon(() => texts(page)).toEqual(['theirs']);
  await pick(page, 'main = mine still');

  const other = await page.context().newPage();
  await other.goto(new URL('.', page.url()).href);
  await soon(() => source(other)).toBe('main = mine still');
  await write(other, 'main = from the other tab');
  await other.reload();
  await write(page, 'main = from this tab');
  await press(page, 'Examples');
  expect(await page.locator('#drafts span').allTextContents()).toEqual([
    'main = from this tab',
    'main = from the other tab',
  ]);
});

test('where nothing can be saved, it says so, and asks before it drops work', async () => {
  const page = await open();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error('full');
    };
  });
  await write(page, 'main = mine');
  await soon(() => page.textContent('#warning')).toContain('would not save');
  page.once('dialog', (dialog) => dialog.dismiss());
  await pick(page, 'Island names');
  expect(await source(page)).toBe('main = mine');
});

test("a link's markup is shown as text everywhere", async () => {
  const markup = '<img src=x><b>b</b> ![i](x) [a](x)';
  const page = await open(linkTo({ '<img src=x>.phr': `{* ${markup} }\nA = ${markup}\nmain = {A}` }));
  expect(await texts(page)).toEqual([markup]);
  await page.locator('.token-function').last().hover();
  await soon(() => page.textContent('.cm-lsp-hover-tooltip')).toContain('<b>b</b>');
  expect(await page.locator('main :is(img[src], b, a)').count()).toBe(0);
  for (const name of ['Chances', 'Module']) {
    await page.getByRole('tab', { name }).click();
    await idle(page);
  }
  expect(await page.locator('main :is(img[src], b, a)').count()).toBe(0);
});

test('a damaged link and a huge one each get a message, over a page that works', async () => {
  const page = await open(linkTo({ 'a.phr': 'main = a' }).slice(0, -9));
  expect(await page.textContent('#warning')).toContain('This link is damaged');
  await page.goto(new URL('.', page.url()).href + pack(' '.repeat(50_000_000)));
  await soon(() => page.textContent('#warning')).toContain('more than the limit of 1 MiB');
  await soon(() => texts(page)).toHaveLength(12);
});

test('a grammar that runs away is stopped, and the page stays alive', async () => {
  const page = await open(linkTo({ 'a.fountain': 'Goal ::= <. n = 0 .> { "x" } <. n = 1 .>;' }));
  expect(await page.textContent('#problems')).toMatch(/steps/i);

  // No count of steps reaches into a regular expression.
  const slow = 'base lang en English\nversion 1\nmessages m\n  a ${x}\n    $x\n      pattern ^(a+)+$';
  await page.goto(linkTo({ 'en.lang': slow }, { context: { x: `${'a'.repeat(60)}!` } }));
  await soon(() => page.textContent('#problems')).toContain('ran for more than 5 seconds, and was stopped');
  await page.getByLabel('x', { exact: true }).fill('aa');
  await soon(() => texts(page)).toEqual(['aa']);
});

test.each([
  ['light', 'desktop', {}],
  ['dark', 'desktop', {}],
  ['light', 'phone', PHONE],
  ['dark', 'phone', PHONE],
])('in %s on a %s, each view fits, and axe-core finds nothing serious', async (colorScheme, _, device) => {
  const page = await open(undefined, { colorScheme, ...device });
  await page.waitForSelector('.token-function');
  for (const name of ['Chances', 'Module', 'Texts']) {
    await page.getByRole('tab', { name }).click();
    await check(page);
  }
  await write(page, 'main = {');
  await check(page);
  await press(page, 'Examples');
  await check(page);
});
