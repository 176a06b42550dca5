import type { Compiler, LoaderContext } from 'webpack';
import type { CompileOptions } from '../compiler/options.js';
import { formatDiagnostic } from '../compiler/source/diagnostics.js';
import { AddedFileSignal } from './added-file-signal.js';
import { helperPath } from './helper-path.js';
import { loadGrammar } from './load-grammar.js';
import { checkBundlerOptions } from './plugin-options.js';

type Context = LoaderContext<CompileOptions>;

const signals = new WeakMap<Compiler, AddedFileSignal>();

/** A webpack loader for grammars. It reads the file itself, so it comes last in a chain of loaders. */
export default function phrasemill(this: Context): void {
  const done = this.async();
  run(this).then(([code, map]) => done(null, code, map), done);
}

async function run(loader: Context): Promise<[code: string, map: string | undefined]> {
  const options = loader.getOptions();
  checkBundlerOptions(options);
  const { printed, error, files, folders } = await loadGrammar(
    loader.resourcePath,
    { sourceMap: loader.sourceMap ?? false, ...options },
    (file) => loader.utils.contextify(loader.context, helperPath(file)),
  );
  for (const file of files) loader.addDependency(file);
  if (folders.length > 0) dependOnFolders(loader, folders);
  if (error) throw withoutStack(error.message);
  for (const warning of printed.warnings) loader.emitWarning(withoutStack(formatDiagnostic(warning)));
  return [printed.code, printed.map && JSON.stringify(printed.map)];
}

function dependOnFolders(loader: Context, folders: string[]): void {
  const compiler = loader._compiler;
  if (!compiler?.watchMode) {
    for (const folder of folders) loader.addContextDependency(folder);
    return;
  }
  const signal = signals.get(compiler) ?? new AddedFileSignal();
  if (!signals.has(compiler)) compiler.hooks.watchClose.tap('phrasemill', () => signal.close());
  signals.set(compiler, signal);
  loader.addDependency(signal.add(loader.resourcePath, folders));
}

/** The place that matters is in the grammar, not in the compiler. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { hideStack: true, stack: '' });
}
