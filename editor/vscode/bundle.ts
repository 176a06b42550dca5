// Each of these gives the paths of the files that went in.

import { type BuildOptions, build } from 'esbuild';

async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    ...options,
    bundle: true,
    platform: 'node',
    target: 'node20',
    // The main file of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

export function bundleClient(outdir: string): Promise<string[]> {
  return bundle({
    entryPoints: ['editor/vscode/extension.ts'],
    outdir,
    external: ['vscode'],
    outExtension: { '.js': '.cjs' },
  });
}

export function bundleServer(outdir: string): Promise<string[]> {
  return bundle({
    entryPoints: { server: 'editor/vscode/server.ts', 'sample-worker': 'editor/node/sample-worker.ts' },
    outdir,
    format: 'esm',
    splitting: true,
    // The protocol's library is CommonJS.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
}
