import { rollup } from 'rollup';

/**
 * `phrasemill/runtime` for a `<script>` tag. Rollup's own wrapper uses `var`, which makes no global inside Twine, and
 * `exports`, by which tools take a file for CommonJS.
 */
export async function bundleRuntime(): Promise<void> {
  const bundle = await rollup({ input: 'dist/runtime/index.js' });
  await bundle.write({
    file: 'dist/runtime.script.js',
    banner: "// The runtime of phrasemill. MIT licence.\nglobalThis.phrasemill = (() => {\n'use strict';",
    footer: '})();',
    plugins: [{ name: 'return-exports', renderChunk: (code) => code.replace(/^export \{/m, 'return {') }],
  });
}
