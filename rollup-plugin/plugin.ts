import { dirname, isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from '@rollup/pluginutils';
import type { Plugin, RollupLog } from 'rollup';
import type { Watched } from '../compiler/compile-watched.js';
import { helperModule } from '../compiler/emit/helpers.js';
import { type Diagnostic, formatDiagnostic, frameOf, isError } from '../compiler/source/diagnostics.js';
import { AddedFileSignal } from '../loaders/added-file-signal.js';
import { loadGrammar } from '../loaders/load-grammar.js';
import { type PluginOptions, readPluginOptions } from '../loaders/plugin-options.js';
import { fileOfId, idOfFile, mayBeRenamed } from './module-ids.js';

const HELPER_PREFIX = '\0phrasemill:';
const RUNTIME = 'phrasemill/runtime';
/** The queries with which Vite imports a file as something other than a module. */
const ASSET_QUERY = /[?&](?:raw|url|inline|no-inline)(?:[&=]|$)/;

const helperId = (file: string): string => HELPER_PREFIX + file;

/** `watchInServer` is how a dev server, which has a watcher of its own, takes over; it says whether it did. */
export function createPlugin(
  options: PluginOptions,
  watchInServer?: (path: string, watched: Watched) => boolean,
): Plugin {
  const { isGrammar, takesAnyExtension, compileOptions } = readPluginOptions(options);
  const addedFiles = new AddedFileSignal();

  return {
    name: 'phrasemill',

    async resolveId(source, importer, resolveOptions) {
      if (source.startsWith(HELPER_PREFIX)) return source;
      if (takesAnyExtension && mayBeRenamed(source)) {
        const found = await this.resolve(fileOfId(source), importer, { ...resolveOptions, skipSelf: true });
        return found && !found.external && isGrammar(found.id) ? idOfFile(found.id) : found;
      }
      // Plain Rollup resolves no package, and apps should need no second plugin for this one.
      if (source !== RUNTIME || watchInServer) return null;
      return { id: fileURLToPath(new URL('../runtime/index.js', import.meta.url)), moduleSideEffects: false };
    },

    // Not `transform`, which would get the file already decoded as UTF-8.
    async load(id) {
      if (id.startsWith(HELPER_PREFIX)) return helperModule(id.slice(HELPER_PREFIX.length), helperId);
      const path = fileOfId(id);
      if (!isAbsolute(path) || !isGrammar(path) || ASSET_QUERY.test(id)) return null;

      const { printed, error, ...watched } = await loadGrammar(path, compileOptions, helperId);
      for (const file of watched.files) this.addWatchFile(normalizePath(file));
      if (!watchInServer?.(path, watched) && this.meta.watchMode && watched.folders.length > 0) {
        this.addWatchFile(addedFiles.add(path, watched.folders));
      }

      for (const warning of printed?.warnings ?? []) {
        // Rolldown prints only a warning's message.
        this.warn(
          'rolldownVersion' in this.meta
            ? { ...toLog(warning), message: withPlace(warning) }
            : toLog(warning),
        );
      }
      if (error) return this.error(errorLog(error.diagnostics));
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

    closeWatcher() {
      addedFiles.close();
    },
  };
}

function toLog(diagnostic: Diagnostic): RollupLog {
  const { message, code, filename, line, column } = diagnostic;
  const loc = { file: filename, line, column: column - 1 };
  return { message, pluginCode: code, id: filename, loc, frame: frameOf(diagnostic) };
}

function withPlace({ filename, line, column, message }: Diagnostic): string {
  return `${filename}:${line}:${column}: ${message}`;
}

/** A bundler shows one error for a module, so the first carries the others in its frame. */
function errorLog(diagnostics: Diagnostic[]): RollupLog {
  const [first, ...others] = diagnostics.filter(isError) as [Diagnostic, ...Diagnostic[]];
  const log = toLog(first);
  return { ...log, frame: [log.frame, ...others.map((error) => formatDiagnostic(error))].join('\n\n') };
}
