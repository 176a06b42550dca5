// From a model to what a user gets. Each of these throws a `CompileError` for a grammar that has errors.

import type { Model } from './analyse.js';
import { withoutErrors } from './analyse.js';
import type { Declaration } from './emit/code.js';
import { declareEntry, valueType } from './emit/export-types.js';
import { globalNameOf } from './emit/global-name.js';
import type { HelperSpecifier } from './emit/helpers.js';
import { OBSERVER } from './emit/observer.js';
import type { Packaging } from './emit/packaging.js';
import { printModule } from './emit/print-module.js';
import type { SourceMap } from './emit/source-map.js';
import { startSourceMap } from './emit/source-map.js';
import { printType } from './emit/writer.js';
import type { Entry, Export } from './model/exports.js';
import { fieldsRead } from './model/exports.js';
import type { Form, Observer } from './model/observer.js';
import type { Report } from './model/report.js';
import { OptionError } from './option-rules.js';
import type { CompileOptions } from './options.js';
import { remember } from './remember.js';
import type { Diagnostic } from './source/diagnostics.js';
import type { SourceFile } from './source/source-file.js';

export interface Printed {
  code: string;
  map?: SourceMap;
  declarations?: string;
  warnings: Diagnostic[];
}

export function print(model: Model, options: CompileOptions, helperSpecifier?: HelperSpecifier): Printed {
  const exports = model.generate();
  const [entry] = model.files as [SourceFile];
  const sourceMap = options.sourceMap ? startSourceMap(entry) : undefined;
  const code = printModule(exports, {
    filename: entry.filename,
    format: options.format === 'ts' ? 'ts' : 'js',
    packaging: packagingOf(options, entry),
    helperSpecifier,
    mapper: sourceMap?.mapper,
  });
  return {
    code,
    warnings: model.diagnostics,
    ...(sourceMap && { map: sourceMap.finish() }),
    ...(options.declarations && { declarations: printDeclarations(model, options) }),
  };
}

function packagingOf({ format, name }: CompileOptions, { filename }: SourceFile): Packaging {
  if (format === 'script') return { kind: 'script', global: name ?? globalNameOf(filename) };
  return { kind: format === 'cjs' ? 'commonjs' : 'module' };
}

/** The module's `.d.ts` text. It makes no module. */
export function printDeclarations(model: Model, options: CompileOptions = {}): string {
  const [file] = model.files as [SourceFile];
  const declarations = new Map<Entry, Declaration>();
  const exports = withoutErrors(model).exports.map(({ name, entry }) => ({
    name,
    declaration: remember(declarations, entry, declareEntry),
  }));
  return printModule(exports, {
    filename: file.filename,
    format: 'dts',
    packaging: packagingOf(options, file),
  });
}

/** Imports a grammar's module. A `data:` URL needs no `eval` and no file, but an engine never frees it. */
export function load<Module>(model: Model): Promise<Module> {
  const url = `data:text/javascript;charset=utf-8,${encodeURIComponent(print(model, {}).code)}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url);
}

/** Runs just what one export needs, with `Function`, so that it is freed like any other value. */
export function instantiate<Value>(model: Model, name: string): Value {
  return moduleFactory<Value>(model, name)();
}

export function moduleFactory<Value>(
  model: Model,
  name: string,
  form?: Form,
): (observer?: Observer) => Value {
  const exports = model.generate(form).filter((each) => each.name === name);
  const code = printModule(exports, {
    filename: (model.files[0] as SourceFile).filename,
    format: 'js',
    packaging: { kind: 'body' },
  });
  const run = new Function(...(form ? [OBSERVER.name] : []), code);
  return (observer) => run(observer)[name];
}

export function report(model: Model): Report {
  const exports = withoutErrors(model).exports.map(({ name, entry }) => ({
    name,
    context: fieldsRead(entry).map((field) => ({ ...field, type: printType(valueType(field.type)) })),
  }));
  return { language: model.language.name, exports, ...model.details?.(), warnings: model.diagnostics };
}

const STARTS_SUGGESTED = 5;

/** The default export, if it is one that gives a text. */
export function requireStart(model: Model): Export {
  const generators = withoutErrors(model).exports.filter(({ entry }) => entry.role === 'generator');
  const start = generators.find(({ name }) => name === 'default');
  if (start) return start;
  const names = generators.slice(0, STARTS_SUGGESTED).map(({ name }) => name);
  const examples = names.length > 0 ? `, such as ${names.join(', ')}` : '';
  throw new OptionError(
    `Say where to start in ${model.files[0]?.filename} with --start${examples}. In a program, that is the option start.`,
  );
}
