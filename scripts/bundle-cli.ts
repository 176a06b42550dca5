import { chmodSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { transform } from 'esbuild';
import { type Plugin, rollup } from 'rollup';

const FOLDER = 'dist/cli';
/** These go into one file with all that they import. Left to itself, Rollup makes over twenty of them. */
const CORE = /cli[\\/](?:call|terminal|commands[\\/]sample)\.js$/;

/** The engine reads every byte before it runs any. Names stay, for the sake of stack traces. */
const compact: Plugin = {
  name: 'compact',
  renderChunk: async (code) =>
    (await transform(code, { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 })).code,
};

/** Node takes about a millisecond to load each module, which would be most of the time of a short command. */
export async function bundleCli(): Promise<void> {
  const bundle = await rollup({
    input: `${FOLDER}/main.js`,
    // The language server starts a thread from a file beside it, so it stays where it is.
    external: (id) =>
      id.startsWith('../../editor/') || (!id.startsWith('.') && !isAbsolute(id) && !id.startsWith(FOLDER)),
    // So that a command loads no more of a door than it uses.
    treeshake: { moduleSideEffects: false },
    plugins: [compact],
  });
  rmSync(FOLDER, { recursive: true });
  await bundle.write({
    dir: FOLDER,
    minifyInternalExports: false,
    manualChunks: (id) => (CORE.test(id) ? 'core' : undefined),
  });
  chmodSync(`${FOLDER}/main.js`, 0o755);
}
