import type { DepOptimizationOptions, Environment, Plugin, UserConfig } from 'vite';
import { type PluginOptions, readPluginOptions } from '../compiler/node/index.js';
import esbuildPlugin from '../loaders/esbuild.js';
import { createPlugin, isOurModule } from './plugin.js';
import rollupPlugin from './rollup.js';
import { guardedHost } from './vite-access.js';
import { ServerWatcher } from './vite-watcher.js';

export type { PluginOptions };

/** Vitest 4 has the second name. */
type VitestContext = Partial<
  Record<
    'defineCacheKeyGenerator' | 'experimental_defineCacheKeyGenerator',
    (generator: (module: { id: string }) => false | undefined) => void
  >
>;

/** Lets Vite and Vitest import grammars. */
export default function phrasemill(options: PluginOptions = {}): Plugin {
  return {
    ...vitePlugin(options),
    config(config): UserConfig {
      // Workers are bundled apart, with only the plugins that are listed for them.
      const worker = { plugins: () => [vitePlugin(options)] };
      if (usesRolldown(this) || config.esbuild === false) return { worker };
      // A chunk of `import('./en_US.lang')` exports names such as "cart.empty".
      return { worker, esbuild: { supported: { 'arbitrary-module-namespace-names': true } } };
    },
    // A dependency may import a grammar too, and the optimizer has plugins of its own.
    configEnvironment() {
      const forDependencies = { ...options, declarations: false };
      const optimizeDeps = usesRolldown(this)
        ? { rolldownOptions: { plugins: [rollupPlugin(forDependencies)] } }
        : { esbuildOptions: { plugins: [esbuildPlugin(forDependencies)] } };
      return { optimizeDeps: optimizeDeps as DepOptimizationOptions };
    },
  };
}

/** Vite 6 gives its configuration hooks no context. */
function usesRolldown(context: { meta?: object } | undefined): boolean {
  return 'rolldownVersion' in (context?.meta ?? {});
}

function vitePlugin(options: PluginOptions): Plugin & { configureVitest(context: VitestContext): void } {
  let settings = readPluginOptions(options);
  let watcher: ServerWatcher | undefined;

  const shared = createPlugin(() => settings, {
    async hostFor(context, grammar) {
      const { environment } = context as { environment?: Environment };
      const servesBrowsers = environment?.mode === 'dev' && environment.config.consumer === 'client';
      return servesBrowsers ? guardedHost(environment.config, grammar) : undefined;
    },
    watch(grammar, watched) {
      watcher?.track(grammar, watched);
      return watcher !== undefined;
    },
  });

  return {
    // Vite's types describe Rolldown's hooks, which take and give the same as the Rollup hooks used here.
    ...(shared as Plugin),
    enforce: 'pre',

    configResolved({ root }) {
      settings = readPluginOptions(options, root);
    },

    configureServer(server) {
      if (!server.environments) {
        throw new Error(
          'phrasemill/vite needs Vite 6 or later. With Vite 5, import what `phrasemill build` writes.',
        );
      }
      watcher?.close();
      watcher = new ServerWatcher(server);
      const own = watcher;
      const close = server.close;
      server.close = () => close().finally(() => own.close());
    },

    // Vitest's cache on the disk goes by a module's own file, and knows nothing of imports or translations.
    configureVitest(context) {
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id }) => (isOurModule(id, settings) ? false : undefined));
    },

    hotUpdate({ file, modules }) {
      const affected = watcher?.modulesFor(file, this.environment) ?? [];
      // Vite passes over a module that has never loaded, so a page that began with a mistake would stay dead.
      if (affected.some(({ isSelfAccepting }) => isSelfAccepting === undefined)) {
        this.environment.hot.send({ type: 'full-reload' });
      }
      return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined;
    },
  };
}
