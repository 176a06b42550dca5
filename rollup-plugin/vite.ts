import { resolve } from 'node:path';
import { normalizePath } from '@rollup/pluginutils';
import type { Plugin, ViteDevServer } from 'vite';
import { isAffected, type Watched } from '../compiler/compile-watched.js';
import type { PluginOptions } from '../loaders/plugin-options.js';
import { idOfFile } from './module-ids.js';
import { createPlugin } from './plugin.js';

export type { PluginOptions };

/** Lets Vite and Vitest import grammars. */
export default function phrasemill(options: PluginOptions = {}): Plugin {
  return {
    ...vitePlugin(options),
    // Workers are bundled apart, with only the plugins that are listed for them.
    config: () => ({ worker: { plugins: () => [vitePlugin(options)] } }),
  };
}

function vitePlugin(options: PluginOptions): Plugin {
  const watchedByGrammar = new Map<string, Watched>();
  let server: ViteDevServer | undefined;

  function watchInServer(grammar: string, watched: Watched): boolean {
    watchedByGrammar.set(grammar, watched);
    server?.watcher.add(watched.folders);
    return server !== undefined;
  }

  return {
    // Vite's types describe Rolldown's hooks, which take and give the same as the Rollup hooks used here.
    ...(createPlugin(options, watchInServer) as Plugin),
    enforce: 'pre',

    configureServer(devServer) {
      server = devServer;
    },

    // The module graph knows neither a file that was just added, nor the files of a grammar that failed.
    hotUpdate({ file, modules }) {
      const affected = [...watchedByGrammar]
        .filter(([grammar, watched]) => isAffected(grammar, watched, resolve(file)))
        .flatMap(([grammar]) => [
          ...(this.environment.moduleGraph.getModulesByFile(normalizePath(idOfFile(grammar))) ?? []),
        ]);
      // Vite passes over a module that has never loaded, so a page that began with a mistake would stay dead.
      if (affected.some(({ isSelfAccepting }) => isSelfAccepting === undefined)) {
        this.environment.hot.send({ type: 'full-reload' });
      }
      return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined;
    },
  };
}
