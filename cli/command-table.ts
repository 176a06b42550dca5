import { LANGUAGES } from '../compiler/tools.js';
import type { Call } from './call.js';

export interface Flag {
  type: 'string' | 'boolean';
  short?: string;
  multiple?: boolean;
  /** What the help calls its value. */
  value?: string;
  help: string;
}

export const FLAGS = {
  'out-dir': { type: 'string', value: 'DIR', help: 'write under DIR, not beside each grammar' },
  format: { type: 'string', value: 'ts|js', help: 'the language to write (default: ts)' },
  declarations: { type: 'boolean', help: 'also write a .d.ts file' },
  'source-map': { type: 'boolean', help: 'also write a source map' },
  watch: { type: 'boolean', help: 'go on, and write again when a file changes' },
  count: { type: 'string', short: 'n', value: 'COUNT', help: 'how many texts to print (default: 1)' },
  seed: { type: 'string', value: 'SEED', help: 'print the same texts every time' },
  start: { type: 'string', value: 'RULE', help: 'the rule or message to start at' },
  set: {
    type: 'string',
    multiple: true,
    value: 'KEY=VALUE',
    help: 'a value of the context; may be repeated',
  },
  locale: { type: 'string', value: 'ID', help: 'the locale to translate to' },
  unique: { type: 'boolean', help: 'print no text twice' },
  strict: { type: 'boolean', help: 'fail on warnings too' },
  json: { type: 'boolean', help: 'print JSON' },
  language: {
    type: 'string',
    value: 'NAME',
    help: `overrides the extension: ${LANGUAGES.map(({ name }) => name).join(', ')}`,
  },
  encoding: { type: 'string', value: 'LABEL', help: 'for files that are not UTF-8, such as windows-1252' },
  help: { type: 'boolean', short: 'h', help: 'print this help' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export const COMMON_FLAGS: FlagName[] = ['language', 'encoding', 'help'];

export interface Command {
  name: string;
  summary: string;
  operands: string;
  /** How many operands it takes, if not any number from 1. */
  operandCount?: number;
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
    flags: ['out-dir', 'format', 'declarations', 'source-map', 'watch'],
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
    operandCount: 1,
    flags: ['count', 'seed', 'start', 'set', 'locale', 'unique', 'json'],
    load: () => import('./commands/sample.js'),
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
    operandCount: 1,
    flags: ['json'],
    load: () => import('./commands/inspect.js'),
  },
  {
    name: 'parse',
    summary: 'Parse a text with a grammar that can parse',
    operands: '<grammar> <text file or ->',
    operandCount: 2,
    flags: ['set'],
    load: () => import('./commands/parse.js'),
  },
];
