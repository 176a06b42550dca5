import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import type { Output } from '../../compiler/node/index.js';
import { MAP_MARK } from '../../compiler/node/index.js';
import type { Model, Printed } from '../../compiler/tools.js';
import { OptionError, print } from '../../compiler/tools.js';
import { commonJsManifest } from '../commonjs-package.js';
import { readOperand } from '../find-grammars.js';
import { type Call, FORMATS, type FormatName } from '../flags.js';
import { writeAll } from '../write-all.js';

export function run(call: Call): Promise<boolean> {
  const formatName = (call.flags.format ?? 'ts') as FormatName;
  const { format, code, types } = FORMATS[formatName];
  const options = { ...call.options, format };
  const operands = call.operands.map((operand) => readOperand(operand, options));
  const root = operands.map((operand) => operand.root).reduce(commonFolder);
  const outDir = call.flags['out-dir'];

  function stem(grammar: string): string {
    const folder = outDir === undefined ? dirname(grammar) : join(outDir, relative(root, dirname(grammar)));
    return join(folder, basename(grammar, extname(grammar)));
  }
  const mainOutput = (grammar: string): string => stem(grammar) + code;
  const advised = new Set<string>();

  function outputs(grammar: string, model: Model): Output[] {
    const printed = print(model, options);
    const { declarations } = printed;
    if (formatName === 'js') adviseOnPackage(dirname(mainOutput(grammar)), advised);
    return [
      ...moduleAndMap(mainOutput(grammar), printed),
      ...(declarations === undefined ? [] : [{ path: stem(grammar) + types, content: declarations }]),
    ];
  }

  function checkGrammars([first, second]: string[]): void {
    if (options.name === undefined || second === undefined) return;
    throw new OptionError(
      `With --name, ${first} and ${second} would both define ${options.name}. Build one at a time.`,
    );
  }
  return writeAll({ operands, options, mainOutput, outputs, checkGrammars }, call);
}

/** The file is still written, since a bundler or a page can load it. */
function adviseOnPackage(folder: string, advised: Set<string>): void {
  const manifest = commonJsManifest(folder);
  if (!manifest || advised.has(manifest)) return;
  advised.add(manifest);
  process.stderr.write(
    `note: --format js writes ES modules, but ${relative('.', manifest)} does not have "type": "module". Use --format cjs for require, or --format mjs for import.\n`,
  );
}

function commonFolder(a: string, b: string): string {
  const path = relative(a, b);
  const isOutside = path.split(sep)[0] === '..' || isAbsolute(path);
  return isOutside && dirname(a) !== a ? commonFolder(dirname(a), b) : a;
}

function moduleAndMap(path: string, { code, map }: Printed): Output[] {
  if (!map) return [{ path, content: code }];
  const file = basename(path);
  const sources = map.sources.map((source) => relative(dirname(path), source).replaceAll(sep, '/'));
  return [
    { path, content: `${code}//# ${'sourceMappingURL'}=${encodeURIComponent(file)}.map\n` },
    { path: `${path}.map`, content: `${JSON.stringify({ ...MAP_MARK, ...map, file, sources })}\n` },
  ];
}
