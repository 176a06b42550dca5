import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import type { CompileOptions } from '../compiler/tools.js';
import { checkOptions, didYouMean, nearMissFinder, OptionError } from '../compiler/tools.js';
import { COMMANDS, type Command } from './command-table.js';
import type { Call, FlagName, FormatName } from './flags.js';
import { COMMON_FLAGS, FLAGS, FORMATS } from './flags.js';
import { commandHelp, overview, usage } from './help.js';
import { optionsFor } from './json-shape.js';

/** The call that the arguments make, or the text that they ask for. A wrong call throws an `OptionError`. */
export function readCall([name, ...args]: string[]): (Call & { command: Command }) | string {
  if (name === '--help' || name === '-h' || name === 'help') return overview();
  if (name === '--version' || name === '-v') {
    return `${(createRequire(import.meta.url)('phrasemill/package.json') as { version: string }).version}\n`;
  }
  const command = findCommand(name);
  const { flags, operands } = readArguments(command, args);
  if (flags.help) return commandHelp(command);
  const [least, most] = command.operandCount ?? [1, Infinity];
  if (operands.length < least || operands.length > most) {
    throw new OptionError(`${command.name} takes ${command.operands || 'no file'}.\n${usage(command)}`);
  }

  const { language, encoding, start, declarations, 'source-map': sourceMap } = flags;
  const options = {
    language,
    encoding,
    start,
    format: formatOf(flags),
    name: flags.name,
    declarations,
    sourceMap,
  };
  checkOptions(options);
  // A command of several files asks this for each of them.
  const [file] = most < Infinity ? operands : [];
  const shaped = file === undefined ? options : optionsFor(file, options as CompileOptions);
  return { command, operands: operands as Call['operands'], flags, options: shaped as CompileOptions };
}

function formatOf({ format }: Call['flags']): CompileOptions['format'] {
  if (format === undefined) return undefined;
  if (Object.hasOwn(FORMATS, format)) return FORMATS[format as FormatName].format;
  const choices = Object.keys(FORMATS).join(', ');
  throw new OptionError(`The option format must be one of ${choices}, not ${JSON.stringify(format)}.`);
}

function findCommand(name: string | undefined): Command {
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command) return command;
  if (name === undefined) throw new OptionError(`Name a command.\n${overview()}`);
  const similar = nearMissFinder(COMMANDS.map((candidate) => candidate.name))(name);
  throw new OptionError(`Unknown command ${name}.${didYouMean(similar)}\n${overview()}`);
}

function readArguments(command: Command, args: string[]): { flags: Call['flags']; operands: string[] } {
  // Strict parsing would refuse `--seed -5`, and its messages suggest nothing, so the checks are made here.
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const known = [...command.flags, ...COMMON_FLAGS];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!known.includes(name as FlagName)) {
      const similar = nearMissFinder(known.map((flag) => `--${flag}`))(rawName);
      throw new OptionError(
        `${command.name} has no option ${rawName}.${didYouMean(similar)}\n${usage(command)}`,
      );
    }
    if (FLAGS[name as FlagName].type === 'boolean') {
      if (value !== undefined) throw new OptionError(`${rawName} takes no value.`);
    } else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
      throw new OptionError(`${rawName} needs a value.`);
    }
  }
  return { flags: values as Call['flags'], operands: positionals };
}
