import type { Compiler, LoaderContext } from 'webpack';
import type { Watched } from '../compiler/node/index.js';
import {
  checkBundlerOptions,
  entryAt,
  helperPath,
  loadGrammar,
  SignalFiles,
} from '../compiler/node/index.js';
import type { CompileOptions } from '../compiler/tools.js';
import { CompileError, formatDiagnostic } from '../compiler/tools.js';

type Context = LoaderContext<CompileOptions>;

const signals = new WeakMap<Compiler, SignalFiles>();

/** A webpack loader for grammars. It reads the file itself, so it comes last in a chain of loaders. */
export default function phrasemill(this: Context): void {
  const done = this.async();
  run(this).then(([code, map]) => done(null, code, map), done);
}

async function run(loader: Context): Promise<[code: string, map: string | undefined]> {
  const options = loader.getOptions();
  checkBundlerOptions(options);
  const { printed, diagnostics, watched } = await loadGrammar(
    loader.resourcePath,
    { sourceMap: loader.sourceMap ?? false, ...options },
    (file) => loader.utils.contextify(loader.context, helperPath(file)),
  );
  for (const file of watched.files) {
    if (entryAt(file)) loader.addDependency(file);
    else loader.addMissingDependency(file);
  }
  if (watched.listings.length > 0) dependOnFolders(loader, watched);
  if (!printed) throw withoutStack(new CompileError(diagnostics).message);
  for (const warning of printed.warnings) loader.emitWarning(withoutStack(formatDiagnostic(warning)));
  return [printed.code, printed.map && JSON.stringify(printed.map)];
}

function dependOnFolders(loader: Context, watched: Watched): void {
  const compiler = loader._compiler;
  // A cache on the disk would keep the module for another process, which knows nothing of this one's signal.
  const cache = compiler?.options?.cache;
  if (typeof cache === 'object' && cache.type !== 'memory') loader.cacheable(false);
  if (!compiler?.watchMode) {
    for (const { folder } of watched.listings) loader.addContextDependency(folder);
    return;
  }
  const files = signals.get(compiler) ?? new SignalFiles();
  if (!signals.has(compiler)) compiler.hooks.watchClose.tap('phrasemill', files.close);
  signals.set(compiler, files);
  loader.addDependency(files.track(loader.resourcePath, watched));
}

/** The place that matters is in the grammar, not in the compiler. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { hideStack: true, stack: '' });
}
