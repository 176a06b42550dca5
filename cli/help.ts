import { COMMANDS, type Command } from './command-table.js';
import type { Flag } from './flags.js';
import { COMMON_FLAGS, FLAGS } from './flags.js';

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

export function usage({ name, operands }: Command): string {
  return ['Usage: phrasemill', name, operands, '[options]'].filter(Boolean).join(' ');
}

export function overview(): string {
  const commands = columns(COMMANDS.map(({ name, summary }) => [name, summary]));
  return `Usage: phrasemill <command> [options]\n\n${commands}\nRun phrasemill <command> --help for its options.\n`;
}

export function commandHelp(command: Command): string {
  const flags = [...command.flags, ...COMMON_FLAGS].map((name): [string, string] => {
    const { short, value, help }: Flag = FLAGS[name];
    return [`${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`, help];
  });
  return `${usage(command)}\n\n${command.summary}.\n\n${columns(flags)}`;
}
