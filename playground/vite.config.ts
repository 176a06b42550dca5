import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { tutorial } from './tutorial-plugin.js';

/** Vite's own `build.license` leaves out the packages of a worker. */
function licences(name: string): Plugin {
  return {
    name: 'licences',
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? [],
      );
      const texts = [...new Set(folders)].sort().flatMap((folder) =>
        readdirSync(folder)
          .filter((file) => /^licen[cs]e/i.test(file))
          .map(
            (file) =>
              `# ${folder.split('/node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`,
          ),
      );
      this.emitFile({ type: 'asset', fileName: `assets/licences-of-${name}.txt`, source: texts.join('\n') });
    },
  };
}

const PAGES = ['index.html', 'tutorial.html'].map((page) => fileURLToPath(new URL(page, import.meta.url)));
const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  base: './',
  server: { host: '127.0.0.1' },
  plugins: [licences('page'), tutorial()],
  // As a module, the worker can load each language when it is first needed.
  worker: { format: 'es', plugins: () => [licences('worker')], rolldownOptions },
  // Vite finds the worker's packages only once it runs, and would then reload the page.
  optimizeDeps: { entries: ['index.html', 'worker/index.ts'] },
  build: {
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
    rolldownOptions: { ...rolldownOptions, input: PAGES },
  },
});
