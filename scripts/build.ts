import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { LANGUAGES } from '../compiler/languages/index.js';
import { bundleCli } from './bundle-cli.js';
import './generate.js';

rmSync('dist', { recursive: true, force: true });
const tsc = spawnSync('tsc --project tsconfig.build.json', { shell: true, stdio: 'inherit' });
if (tsc.status !== 0) process.exit(1);

// A shorthand declaration is the only kind that admits every named import.
writeFileSync(
  'dist/client.d.ts',
  LANGUAGES.map(({ extension }) => `declare module '*${extension}';\n`).join(''),
);
await bundleCli();
