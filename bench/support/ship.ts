import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import phrasemill from '../../rollup-plugin/rollup.js';

export function gzippedSize(text: string): number {
  return gzipSync(text, { level: 9 }).length;
}

export async function inScratchFolder<Result>(
  files: Record<string, string>,
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'phrasemill-bench-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

interface Shipped {
  code: string;
  minified: number;
  gzipped: number;
}

/** What reaches a browser of `main.js` and all that it imports: bundled by Rollup, minified by esbuild. */
export async function shipFrom(folder: string): Promise<Shipped> {
  const build = await rollup({ input: join(folder, 'main.js'), plugins: [phrasemill()] });
  const { output } = await build.generate({ format: 'es' });
  const { code } = await transform(output[0].code, { minify: true, format: 'esm', charset: 'utf8' });
  return { code, minified: Buffer.byteLength(code), gzipped: gzippedSize(code) };
}

export function ship(files: Record<string, string>): Promise<Shipped> {
  return inScratchFolder(files, shipFrom);
}
