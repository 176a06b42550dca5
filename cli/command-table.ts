import type { Call, FlagName } from './flags.js';

export interface Command {
  name: string;
  summary: string;
  operands: string;
  /** How many operands it takes, if not any number from 1. */
  operandCount?: [least: number, most: number];
  flags: FlagName[];
  /** `run` tells whether the input was free of faults. */
  load(): Promise<{ run(call: Call): Promise<boolean> }>;
}

const MANY = '<files, folders or globs>';

export const COMMANDS: Command[] = [
  {
    name: 'build',
    summary: 'Compile grammars to TypeScript or JavaScript files',
    operands: MANY,
    flags: ['out-dir', 'format', 'name', 'declarations', 'source-map', 'watch'],
    load: () => import('./commands/build.js'),
  },
  {
    name: 'types',
    summary: 'Write only the .d.<ext>.ts file beside each grammar',
    operands: MANY,
    flags: ['watch'],
    load: () => import('./commands/types.js'),
  },
  {
    name: 'sample',
    summary: 'Print texts from a grammar',
    operands: '<file>',
    operandCount: [1, 1],
    flags: ['count', 'seed', 'start', 'set', 'locale', 'unique', 'trace', 'json'],
    load: () => import('./commands/sample.js'),
  },
  {
    name: 'list',
    summary: 'Print every text of a grammar, likeliest first',
    operands: '<file>',
    operandCount: [1, 1],
    flags: ['start', 'set', 'locale', 'limit', 'chances', 'json'],
    load: () => import('./commands/list.js'),
  },
  {
    name: 'check',
    summary: 'Report errors and warnings, and write nothing',
    operands: MANY,
    flags: ['strict', 'json'],
    load: () => import('./commands/check.js'),
  },
  {
    name: 'inspect',
    summary: "Show a grammar's exports, chances or translations",
    operands: '<file>',
    operandCount: [1, 1],
    flags: ['json'],
    load: () => import('./commands/inspect.js'),
  },
  {
    name: 'parse',
    summary: 'Parse a text with a grammar that can parse',
    operands: '<grammar> <text file or ->',
    operandCount: [2, 2],
    flags: ['set'],
    load: () => import('./commands/parse.js'),
  },
  {
    name: 'extract',
    summary: 'Write a gettext template of phrase grammars',
    operands: MANY,
    flags: ['out'],
    load: () => import('./commands/extract.js'),
  },
  {
    name: 'lsp',
    summary: 'Run the language server, for an editor',
    operands: '',
    operandCount: [0, 0],
    flags: ['stdio', 'clientProcessId'],
    load: () => import('./commands/lsp.js'),
  },
  {
    name: 'play',
    summary: 'Serve the playground on this machine',
    operands: '[file]',
    operandCount: [0, 1],
    flags: ['port'],
    load: () => import('./commands/play.js'),
  },
];
