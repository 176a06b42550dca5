import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { seeded } from '../../runtime/index.js';
import { useChromium } from '../support/chromium.js';
import { codeBlocks } from '../support/markdown.js';
import { project, ROOT } from '../support/project.js';

const openPage = useChromium();

test("the manual's page runs its scripts from <script> tags, with no server", async () => {
  const blocks = codeBlocks(readFileSync(join(ROOT, 'docs/more-tools.md'), 'utf8'));
  const app = project({
    'src/greet.phr': 'main = Hello, {NAME}! | Hi, {NAME}!',
    'src/name.phr': 'main = Ada',
    'site/index.html': blocks.find(({ filename }) => filename === 'site/index.html').content,
  });
  expect(app.cli('build', 'src', '--format', 'script', '--out-dir', 'site').status).toBe(0);
  cpSync(
    createRequire(app.path('a.js')).resolve('phrasemill/runtime.script.js'),
    app.path('site/runtime.script.js'),
  );

  const page = await openPage();
  await page.goto(pathToFileURL(app.path('site/index.html')).href);
  expect(await page.textContent('p')).toBe(seeded(7)() < 0.5 ? 'Hello, Ada!' : 'Hi, Ada!');
  expect(await page.evaluate('Object.keys(phrasemill).sort()')).toEqual(
    Object.keys(await import('../../runtime/index.js')).sort(),
  );
  // A page would turn a global called `name` into text.
  await page.addScriptTag({ url: 'name.js' });
  expect(await page.evaluate('name_.default()')).toBe('Ada');
});
