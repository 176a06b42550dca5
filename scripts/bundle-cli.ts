import { chmodSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { rollup } from 'rollup';

const FOLDER = 'dist/cli';

/** Node takes about a millisecond to load each module, which would be most of the time of a short command. */
export async function bundleCli(): Promise<void> {
  const bundle = await rollup({
    input: `${FOLDER}/main.js`,
    // The language server starts a thread from a file beside it, so it stays where it is.
    external: (id) =>
      id.startsWith('../../editor/') || (!id.startsWith('.') && !isAbsolute(id) && !id.startsWith(FOLDER)),
    // So that a command loads no more of a door than it uses.
    treeshake: { moduleSideEffects: false },
  });
  rmSync(FOLDER, { recursive: true });
  await bundle.write({ dir: FOLDER, minifyInternalExports: false });
  chmodSync(`${FOLDER}/main.js`, 0o755);
}
