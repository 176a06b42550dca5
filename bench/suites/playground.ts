// What the playground's first page fetches, and its memory, workers included, over 500 edits.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from 'playwright-core';
import type { Row } from '../support/row.js';

const WARM_UP = 200;
const EDITS = 500;
const PASTE = `globalThis.paste = async (i) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', 'main = {A} and {A}, take ' + i + '\\nA = salt | {KEY} | pepper ' + i);
  document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  while (!document.querySelector('#texts').textContent.includes('take ' + i)) await new Promise((wake) => setTimeout(wake));
}`;

export default async function (): Promise<Row[]> {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? folders.map((folder) => join(folder, 'chromium')).find(existsSync),
    args: ['--enable-blink-features=ForceEagerMeasureMemory'],
  });
  const server = spawn(process.execPath, ['dist/cli/main.js', 'play', '--port', '0']);
  try {
    const [address = ''] = /http\S+/.exec(String(await once(server.stdout, 'data'))) ?? [];
    const page = await browser.newPage();
    const fetched = new Set<string>();
    page.context().on('request', (request) => fetched.add(request.url()));
    await page.addInitScript(PASTE);
    await page.goto(address);
    await page.waitForSelector('.word');
    await page.waitForSelector('#editor .token-function');
    const sizes = await Promise.all(
      [...fetched].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
    );

    await page.click('.cm-content');
    await edit(page, 0, WARM_UP);
    const before = await measure(page);
    await edit(page, WARM_UP, EDITS);
    const after = await measure(page);
    return [
      {
        workload: 'playground: the first page, with its workers',
        value: sizes.reduce((sum, size) => sum + size) / 1000,
        unit: 'kB gzipped',
        atMost: 400,
        detail: `${fetched.size} files`,
      },
      {
        workload: `playground: memory after ${EDITS} edits`,
        value: after / before,
        unit: '× that before',
        atMost: 1.15,
        detail: `${before.toFixed(1)} MB, then ${after.toFixed(1)} MB, after ${WARM_UP} edits to warm up`,
      },
    ];
  } finally {
    server.kill();
    await browser.close();
  }
}

/**
 * Each edit pastes a grammar that is new, and waits for its texts. Playwright's own typing and text matching would be
 * measured too, since they keep memory in the page.
 */
async function edit(page: Page, first: number, count: number): Promise<void> {
  for (let i = first; i < first + count; i++) {
    await page.keyboard.press('ControlOrMeta+a');
    await page.evaluate(`paste(${i})`);
  }
}

async function measure(page: Page): Promise<number> {
  await page.waitForTimeout(1000);
  return (
    (await page.evaluate<number>('performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)')) /
    1e6
  );
}
