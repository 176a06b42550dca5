// Drives a copy of examples/inn through Vite's dev server, in the system's Chromium.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../support/chromium.js';
import { project, ROOT } from '../support/project.js';

const PATIENCE = { timeout: 20_000 };
const openPage = useChromium();

async function openExample(changes = {}) {
  const app = project();
  cpSync(join(ROOT, 'examples/inn'), app.folder, {
    recursive: true,
    filter: (path) => !/inn.(node_modules|dist)/.test(path),
  });
  for (const [name, content] of Object.entries(changes)) app.write(name, content);
  const server = await createServer({
    root: app.folder,
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  const page = await openPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  await page.goto(server.resolvedUrls.local[0]);
  const overlay = page.locator('vite-error-overlay');
  return {
    app,
    page,
    overlay,
    edit: (name, from, to) => app.write(name, app.read(name).replace(from, to)),
    shows: (selector, text) =>
      expect.poll(() => page.locator(selector).textContent(), PATIENCE).toMatch(text),
    showsNoOverlay: () => expect.poll(() => overlay.count(), PATIENCE).toBe(0),
  };
}

test('the page shows all five languages, and follows the seed and the language', async () => {
  const { page, shows } = await openExample();
  await shows('#inn', /^The /);
  await shows('#keeper', /^[A-Z]\w+ is a .* Over the bar hangs \w/);
  await shows('#song', /Knock, knock, knock: /);
  await shows('#words', /^[a-z]+hello/);
  const first = await page.locator('main').textContent();

  await page.fill('#seed', 'another');
  expect(await page.locator('main').textContent()).not.toBe(first);
  await page.fill('#seed', 'harvest');
  expect(await page.locator('main').textContent()).toBe(first);

  await page.selectOption('#locale', 'de-DE');
  await shows('#welcome', /^Willkommen in [A-Z]/);
  await shows('#rumours', /, dass .*, dass /);
  await page.selectOption('#locale', 'pl-PL');
  await shows('#rumours', /, że .*, że /);
});

test('two rumours never start alike', async () => {
  const { page, shows } = await openExample();
  await shows('#rumours', / that /);
  for (let seed = 0; seed < 12; seed++) {
    await page.fill('#seed', String(seed));
    const rumours = await page.locator('#rumours li').allTextContents();
    expect(new Set(rumours.map((rumour) => rumour.split(' ')[0])).size).toBe(2);
  }
});

test('a word list and each change to the catalogues update the page, and a broken one shows in the overlay', async () => {
  const { app, edit, shows, showsNoOverlay } = await openExample();
  await shows('#inn', /^The /);
  app.write('grammars/beasts.txt', 'Dodo\nDodo');
  await shows('#inn', 'Dodo');
  app.write('grammars/po/en_US.po', 'msgid "main = {_source} {_deed} {_place}."\nmsgstr "main = Added"');
  await shows('#rumours', 'Added');
  edit('grammars/po/en_US.po', 'Added', '| Edited');
  await shows('vite-error-overlay .file', /en_US\.po:2:1[56]/);
  edit('grammars/po/en_US.po', '| ', '');
  await shows('#rumours', 'Edited');
  await showsNoOverlay();
  rmSync(app.path('grammars/po/en_US.po'));
  await shows('#rumours', / that /);
});

test('editing a grammar of each language, or a file that one imports, updates the page', async () => {
  const { app, edit, shows } = await openExample();
  await shows('#inn', /^The /);
  edit('grammars/inn.phr', /^main.*/m, 'main = Ye {BEAST}');
  await shows('#inn', /^Ye /);
  app.write('grammars/beasts.phr', 'BEAST = Dodo');
  await shows('#inn', 'Ye Dodo');
  edit('grammars/keeper.gmgen', 'Over the bar', 'By the door');
  await shows('#keeper', 'By the door');
  edit('grammars/song.fountain', '"Knock"', '"Tap"');
  await shows('#song', /^Tap/);
  edit('grammars/tongue.ztl', /^%.*/m, '% "zz" syllable');
  await shows('#words', /^zz/);
});

test('editing, adding or deleting a translation updates the page', async () => {
  const { app, edit, shows } = await openExample();
  await shows('#footer', /^The same seed/);
  app.write('locales/mine.lang', 'lang en_US Mine\nversion 1\nmessages inn\n\tfooter Added');
  await shows('#footer', 'Added');
  edit('locales/mine.lang', 'Added', 'Edited');
  await shows('#footer', 'Edited');
  rmSync(app.path('locales/mine.lang'));
  await shows('#footer', /^The same seed/);
});

test('a mistake shows in the overlay at its line, and mending it recovers', async () => {
  const { app, shows, showsNoOverlay } = await openExample();
  await shows('#inn', /^The /);
  app.write('grammars/beasts.phr', '\n\nBEAST = Dodo | | Emu');
  await shows('vite-error-overlay .file', /beasts\.phr:3:15/);
  await shows('vite-error-overlay .frame', /3 \| BEAST = Dodo \| \| Emu/);
  app.write('grammars/beasts.phr', 'BEAST = Dodo');
  await shows('#inn', 'Dodo');
  await showsNoOverlay();
});

test('a page that starts with a missing import recovers when the file appears', async () => {
  const { app, shows, showsNoOverlay } = await openExample({
    'grammars/beasts.phr': '{* @import "./new.phr" }',
  });
  await shows('vite-error-overlay .message-body', /new\.phr: it does not exist/);
  app.write('grammars/new.phr', 'BEAST = Dodo');
  await shows('#inn', 'Dodo');
  await showsNoOverlay();
});

test('?raw, ?url and workers work', async () => {
  const { shows } = await openExample({
    'small.phr': 'main = "made" 0.1 | "made" 0.2 | "made" 0.4',
    'worker.js': "import generate from './small.phr';\npostMessage(generate());",
    'main.js': `import raw from './small.phr?raw';
      import url from './small.phr?url';
      const fetched = await (await fetch(url)).text();
      new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => {
        document.getElementById('inn').textContent = [raw.slice(0, 6), fetched === raw, data].join();
      };`,
  });
  await shows('#inn', 'main =,true,made');
});
