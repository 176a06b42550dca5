import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { filesOf, pack } from '../playground/support.js';
import { useChromium } from '../support/chromium.js';
import { ROOT } from '../support/project.js';

const BELOW = '/some/path/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };

/** Serves the built page as any static host would, for a file's tests. */
export function usePlayground() {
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

  return { open, linkTo };
}

export const soon = (read) => expect.poll(read, { timeout: 20_000 });
export const idle = (page) => page.waitForSelector('#output[aria-busy=false]');
export const texts = (page) => page.locator('#texts li').allTextContents();
export const source = async (page) => (await page.locator('.cm-line').allTextContents()).join('\n');
export const selection = (page) => page.evaluate(() => getSelection().toString());
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

export async function write(page, text) {
  await page.click('.cm-content');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
  await idle(page);
}

export async function pick(page, name) {
  await press(page, 'Examples');
  await page.locator('.card', { hasText: name }).click();
  await idle(page);
}

/** The page fits its screen, and axe-core finds nothing serious. */
export async function check(page) {
  await page.evaluate(axe.source);
  await page.waitForSelector('#output[aria-busy=true]', { state: 'detached' });
  // The editor's cursor blinks for ever, but a fade ends.
  const isSettled = () => document.getAnimations().every(({ animationName }) => animationName);
  await soon(() => page.evaluate(isSettled)).toBe(true);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}
