import { dirname, isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from '@rollup/pluginutils';
import type { Plugin, PluginContext, RollupLog } from 'rollup';
import type { DiskHost, Settings, Watched } from '../compiler/node/index.js';
import { loadGrammar, SignalFiles } from '../compiler/node/index.js';
import type { Diagnostic } from '../compiler/tools.js';
import { formatDiagnostic, helperModule, isError } from '../compiler/tools.js';
import { idOfFile, mayBeRenamed, splitId } from './module-ids.js';

const HELPER_PREFIX = '\0phrasemill:';
const RUNTIME = 'phrasemill/runtime';
/** The queries with which Vite imports a file as something other than a module. */
const ASSET_QUERY = /[?&](?:raw|url|inline|no-inline)(?:[&=]|$)/;

const helperId = (file: string): string => HELPER_PREFIX + file;

/** Where Vite has a say. */
export interface ViteHooks {
  /** The host that a dev server's settings call for, if any. */
  hostFor(context: PluginContext, grammar: string): Promise<DiskHost | 'forbidden' | undefined>;
  /** Whether a dev server, which has a watcher of its own, took over. */
  watch(grammar: string, watched: Watched): boolean;
}

/** Whether an id is that of a grammar, or of a helper that one imports. */
export function isOurModule(id: string, { isGrammar }: Settings): boolean {
  return id.startsWith(HELPER_PREFIX) || isGrammar(splitId(id).path);
}

/** The settings may change until the first hook runs, as a tool tells its root. */
export function createPlugin(settings: () => Settings, vite?: ViteHooks): Plugin {
  const signals = new SignalFiles();

  return {
    name: 'phrasemill',

    async resolveId(source, importer, resolveOptions) {
      if (source.startsWith(HELPER_PREFIX)) return source;
      const { isGrammar, takesAnyExtension } = settings();
      if (takesAnyExtension && mayBeRenamed(source)) {
        const found = await this.resolve(splitId(source).path, importer, {
          ...resolveOptions,
          skipSelf: true,
        });
        return found && !found.external && isGrammar(found.id) ? idOfFile(found.id) : found;
      }
      // Plain Rollup resolves no package, and apps should need no second plugin for this one.
      if (source !== RUNTIME || vite) return null;
      return { id: fileURLToPath(new URL('../runtime/index.js', import.meta.url)), moduleSideEffects: false };
    },

    // Not `transform`, which would get the file already decoded as UTF-8.
    async load(id) {
      if (id.startsWith(HELPER_PREFIX)) return helperModule(id.slice(HELPER_PREFIX.length), helperId);
      const { isGrammar, compileOptions } = settings();
      const { path, query } = splitId(id);
      if (!isAbsolute(path) || !isGrammar(path) || ASSET_QUERY.test(query)) return null;
      const host = await vite?.hostFor(this, path);
      if (host === 'forbidden') return null;

      const { printed, diagnostics, watched } = await loadGrammar(path, compileOptions, helperId, host);
      for (const file of watched.files) this.addWatchFile(normalizePath(file));
      if (!vite?.watch(path, watched) && this.meta.watchMode) this.addWatchFile(signals.track(path, watched));

      for (const warning of printed?.warnings ?? []) {
        // Rolldown prints only a warning's message.
        this.warn(
          'rolldownVersion' in this.meta
            ? { ...toLog(warning), message: withPlace(warning) }
            : toLog(warning),
        );
      }
      if (!printed) return this.error(errorLog(diagnostics));
      const { code, map } = printed;
      const sources = map?.sources.map((source) => normalizePath(relative(dirname(path), source))) ?? [];
      // Rolldown would otherwise go by the extension, which may be any.
      return {
        code,
        map: map ? { ...map, sources } : { mappings: '' },
        moduleSideEffects: false,
        moduleType: 'js',
      };
    },

    closeWatcher: signals.close,
  };
}

function toLog(diagnostic: Diagnostic): RollupLog {
  const { message, code, filename, line, column, frame } = diagnostic;
  const loc = { file: filename, line, column: column - 1 };
  return { message, pluginCode: code, id: filename, loc, frame };
}

function withPlace({ filename, line, column, message }: Diagnostic): string {
  return `${filename}:${line}:${column}: ${message}`;
}

/** A bundler shows one error for a module, so the first carries the others in its frame. */
function errorLog(diagnostics: Diagnostic[]): RollupLog {
  const [first, ...others] = diagnostics.filter(isError) as [Diagnostic, ...Diagnostic[]];
  // Vitest does not print the place.
  const log = { ...toLog(first), ...(process.env.VITEST && { message: withPlace(first) }) };
  return { ...log, frame: [log.frame, ...others.map((error) => formatDiagnostic(error))].join('\n\n') };
}
