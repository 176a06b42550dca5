import { rollup } from 'rollup';

/** `phrasemill/runtime` for a `<script>` tag. Rollup's own wrapper uses `var`, which makes no global inside Twine. */
export async function bundleRuntime(): Promise<void> {
  const bundle = await rollup({ input: 'dist/runtime/index.js' });
  await bundle.write({
    file: 'dist/runtime.script.js',
    format: 'cjs',
    esModule: false,
    banner: '// The runtime of phrasemill. MIT licence.\nglobalThis.phrasemill = ((exports) => {',
    footer: 'return exports;\n})({});',
  });
}
