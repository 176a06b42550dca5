import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { LANGUAGES } from '../compiler/languages/index.js';
import { bundleCli } from './bundle-cli.js';
import { bundleRuntime } from './bundle-runtime.js';
import './generate.js';

rmSync('dist', { recursive: true, force: true });
const tsc = spawn('tsc --project tsconfig.build.json', { shell: true, stdio: 'inherit' });
const [[status]] = await Promise.all([once(tsc, 'exit'), build({ root: 'playground', logLevel: 'warn' })]);
if (status !== 0) process.exit(1);
cpSync('playground/dist', 'dist/playground', { recursive: true });

// A shorthand declaration is the only kind that admits every named import.
writeFileSync(
  'dist/client.d.ts',
  LANGUAGES.map(({ extension }) => `declare module '*${extension}';\n`).join(''),
);
await bundleCli();
await bundleRuntime();
