import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { compileFile } from '../../compiler/index.js';
import { CLI } from '../support/built-package.js';
import { namesGrammar } from '../support/names-grammar.js';
import type { Row } from '../support/row.js';
import { inScratchFolder } from '../support/ship.js';
import { against, timeTasks } from '../support/time.js';

/** With no environment, since a setting such as NODE_EXTRA_CA_CERTS slows both alike and flatters the ratio. */
function node(...args: string[]): void {
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env: {} });
  if (status !== 0) throw new Error(stderr);
}

function startUp(): Promise<Row> {
  return inScratchFolder(
    { 'small.phr': 'main = {A}, {B}!\nA = Hi | Hello\nB = you | all' },
    async (folder) => {
      const times = await timeTasks(3, {
        sample: () => node(CLI, 'sample', join(folder, 'small.phr')),
        bare: () => node('-e', '0'),
      });
      return {
        workload: '`phrasemill sample` on a small file',
        value: times.sample / times.bare,
        unit: '× the time of `node -e 0`',
        atMost: 3,
        detail: against(times.sample, times.bare),
      };
    },
  );
}

function recompile(): Promise<Row> {
  return inScratchFolder({ 'names.phr': namesGrammar() }, async (folder) => {
    const compile = (): ReturnType<typeof compileFile> =>
      compileFile(join(folder, 'names.phr'), { sourceMap: true });
    const { code } = await compile();
    const plugins = [{ name: 'compiled', resolveId: (id: string) => id, load: () => code }];
    const times = await timeTasks(50, {
      compile,
      bundle: async () =>
        (await rollup({ input: 'names.js', plugins })).generate({ format: 'es', sourcemap: true }),
    });
    return {
      workload: 'recompiling 10 kB of names',
      value: times.compile / times.bundle,
      unit: "× the time of Rollup's bundling the result",
      atMost: 1,
      detail: against(times.compile, times.bundle),
    };
  });
}

export default async function run(): Promise<Row[]> {
  return [await startUp(), await recompile()];
}
