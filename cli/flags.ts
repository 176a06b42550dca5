import type { parseArgs } from 'node:util';
import type { CompileOptions } from '../compiler/tools.js';
import { LANGUAGES } from '../compiler/tools.js';

export interface Flag {
  type: 'string' | 'boolean';
  short?: string;
  multiple?: boolean;
  /** What the help calls its value. */
  value?: string;
  help: string;
}

/** For each `--format`: the compiler's format, and the extensions of the code and of its declarations. */
export const FORMATS = {
  ts: { format: 'ts', code: '.ts', types: '.d.ts' },
  js: { format: 'js', code: '.js', types: '.d.ts' },
  mjs: { format: 'js', code: '.mjs', types: '.d.mts' },
  cjs: { format: 'cjs', code: '.cjs', types: '.d.cts' },
  script: { format: 'script', code: '.js', types: '.d.ts' },
} as const;

export type FormatName = keyof typeof FORMATS;

export const FLAGS = {
  'out-dir': { type: 'string', value: 'DIR', help: 'write under DIR, not beside each grammar' },
  format: {
    type: 'string',
    value: 'FORMAT',
    help: `one of ${Object.keys(FORMATS).join(', ')} (default: ts)`,
  },
  name: {
    type: 'string',
    value: 'GLOBAL',
    help: "the global that a script defines (default: the file's name)",
  },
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
  trace: { type: 'boolean', help: 'show where each part of a text came from' },
  limit: { type: 'string', value: 'N', help: 'the most ways to follow (default: 1,000,000)' },
  chances: { type: 'boolean', help: "show each text's chance" },
  out: { type: 'string', value: 'FILE.pot', help: 'write to this file, not to stdout' },
  stdio: { type: 'boolean', help: 'talk over stdin and stdout, which is the default' },
  clientProcessId: { type: 'string', value: 'PID', help: 'leave when that process has ended' },
  port: { type: 'string', value: 'N', help: 'the port on 127.0.0.1' },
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

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>['values'];

/** What a command is given. */
export interface Call {
  operands: [string, ...string[]];
  flags: Flags;
  /** The compile options that the flags stand for. */
  options: CompileOptions;
}
