import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { filesOf, pack, play } from '../playground/support.js';
import { useChromium } from '../support/chromium.js';
import { project, ROOT } from '../support/project.js';

const BELOW = '/some/path/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };

const newPage = useChromium();
const server = createServer(({ url }, response) => {
  const name = url.slice(BELOW.length) || 'index.html';
  response.setHeader('content-type', TYPES[extname(name)]);
  response.end(readFileSync(join(ROOT, 'playground/dist', name)));
});
let home = '';
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  home = `http://127.0.0.1:${server.address().port}${BELOW}`;
});
afterAll(() => server.close());

const linkTo = (texts, settings) => home + pack(JSON.stringify({ files: filesOf(texts), ...settings }));
const soon = (read) => expect.poll(read, { timeout: 20_000 });
const idle = (page) => page.waitForSelector('#output[aria-busy=false]');
const texts = (page) => page.locator('#texts li').allTextContents();
const source = async (page) => (await page.locator('.cm-line').allTextContents()).join('\n');
const selection = (page) => page.evaluate(() => getSelection().toString());
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Every test also holds that the page throws nothing, and asks no other host for anything. */
async function open(address = home, options = {}) {
  const page = await newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const slips = [];
  page.requested = [];
  page.on('pageerror', (error) => slips.push(error));
  page.context().on('request', (request) => page.requested.push(request.url()));
  onTestFinished(() => {
    expect([
      ...slips,
      ...page.requested.filter((url) => new URL(url).origin !== new URL(address).origin),
    ]).toEqual([]);
  });
  await page.goto(address);
  await idle(page);
  return page;
}

async function write(page, text) {
  await page.click('.cm-content');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
  await idle(page);
}

async function pick(page, name) {
  await press(page, 'Examples');
  await page.locator('.card', { hasText: name }).click();
  await idle(page);
}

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

test('files are added, renamed and deleted', async () => {
  const page = await open(linkTo({ 'a.phr': '@lines main = "./words/w.txt"' }));
  expect(await page.textContent('#problems')).toContain('there is no such file here');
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
  await soon(rows).toEqual(['tea (hot)62.5%', 'ale25%', 'iced tea12.5%']);
  expect(await page.$$eval('.bar', (bars) => bars.map(({ style }) => style.width))).toEqual([
    '100%',
    '40%',
    '20%',
  ]);
  await page.fill('#search', 'TEA');
  expect(await page.textContent('#chances-summary')).toBe('2 of 3 texts, together 75%');
  await page.fill('#search', '(h');
  expect(await rows()).toEqual(['tea (hot)62.5%']);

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
  await other.goto(home);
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
  await page.goto(home + pack(' '.repeat(50_000_000)));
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

test('`phrasemill play` opens on a file and its imports', async () => {
  const app = project({ 'a.phr': '{* @import "./b.phr" }\nmain = {B}', 'b.phr': 'B = from disk' });
  const page = await open(await play(app, 'a.phr'));
  expect(await texts(page)).toEqual(['from disk']);
  await write(page, 'main = edited');
  expect(app.read('a.phr')).toContain('{B}');
});

test.each([
  ['light', 'desktop', {}],
  ['dark', 'desktop', {}],
  ['light', 'phone', PHONE],
  ['dark', 'phone', PHONE],
])('in %s on a %s, each view fits, and axe-core finds nothing serious', async (colorScheme, _, device) => {
  const page = await open(home, { colorScheme, ...device });
  await page.evaluate(axe.source);
  async function check() {
    await idle(page);
    // The editor's cursor blinks for ever, but a fade ends.
    const isSettled = () => document.getAnimations().every(({ animationName }) => animationName);
    await soon(() => page.evaluate(isSettled)).toBe(true);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
  }
  await page.waitForSelector('.token-function');
  for (const name of ['Chances', 'Module', 'Texts']) {
    await page.getByRole('tab', { name }).click();
    await check();
  }
  await write(page, 'main = {');
  await check();
  await press(page, 'Examples');
  await check();
});
