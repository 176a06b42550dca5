import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What reaches a browser of `main.js` and all that it imports: bundled by Rollup, minified by esbuild. */
export function ship(
  files: Record<string, string>,
): Promise<{ code: string; minified: number; gzipped: number }> {
  return inScratchFolder(files, async (folder) => {
    const build = await rollup({ input: join(folder, 'main.js'), plugins: [phrasemill()] });
    const { output } = await build.generate({ format: 'es' });
    const { code } = await transform(output[0].code, { minify: true, format: 'esm', charset: 'utf8' });
    return { code, minified: Buffer.byteLength(code), gzipped: gzippedSize(code) };
  });
}
