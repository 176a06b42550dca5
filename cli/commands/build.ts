import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import type { Output } from '../../compiler/node/index.js';
import { MAP_MARK } from '../../compiler/node/index.js';
import type { Model, Printed } from '../../compiler/tools.js';
import { print } from '../../compiler/tools.js';
import { readOperand } from '../find-grammars.js';
import type { Call } from '../flags.js';
import { writeAll } from '../write-all.js';

export function run(call: Call): Promise<boolean> {
  const options = { ...call.options, format: call.options.format ?? 'ts' };
  const operands = call.operands.map((operand) => readOperand(operand, options));
  const root = operands.map((operand) => operand.root).reduce(commonFolder);
  const outDir = call.flags['out-dir'];

  function stem(grammar: string): string {
    const folder = outDir === undefined ? dirname(grammar) : join(outDir, relative(root, dirname(grammar)));
    return join(folder, basename(grammar, extname(grammar)));
  }
  const mainOutput = (grammar: string): string => `${stem(grammar)}.${options.format}`;

  function outputs(grammar: string, model: Model): Output[] {
    const printed = print(model, options);
    const { declarations } = printed;
    const types =
      declarations === undefined ? [] : [{ path: `${stem(grammar)}.d.ts`, content: declarations }];
    return [...moduleAndMap(mainOutput(grammar), printed), ...types];
  }
  return writeAll({ operands, options, mainOutput, outputs }, call);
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
