import { LIMITS } from '../../../limits.js';
import { alreadyDefined } from '../../../model/names.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Place } from '../../../source/source-file.js';
import type { Line, LineOf, Part } from '../ast.js';
import { isBroken, reportChildren, reportMisplaced } from './outline.js';

const VISIBILITIES = ['public', 'lib', 'module', 'local'] as const;

export type Visibility = (typeof VISIBILITIES)[number];

/** A message as one file has it. */
export interface WrittenMessage {
  /** With the module's name. */
  id: string;
  /** The last part of the id, as the line has it. */
  name: string;
  namePlace: Place;
  place: Place;
  visibility: Visibility;
  text: Part[];
  argumentLines: LineOf<'argument'>[];
  docLines: LineOf<'doc'>[];
  version: string | undefined;
  /** After a syntax error its arguments are in doubt, so checks that rest on them are left out. */
  isBroken: boolean;
}

/** The messages of a file, whose groups become parts of their ids. */
export function readEntries(
  moduleLine: LineOf<'module'>,
  after: readonly Line[],
  reporter: Reporter,
): { entries: WrittenMessage[]; groups: [id: string, line: LineOf<'entry'>][] } {
  const groups: [string, LineOf<'entry'>][] = [];
  const entries = new Map<string, WrittenMessage>();
  const needsEquals = moduleLine.spelling === 'module';

  function readGroup(lines: readonly Line[], group: string, depth: number): void {
    for (const line of lines) {
      if (line.kind !== 'entry') {
        const hint =
          line.kind === 'rule' ? 'A math rule goes under an argument, or among the meta blocks.' : '';
        reportMisplaced(
          line,
          hint || 'This modifier is not under a message. An empty message is written \\0.',
          reporter,
        );
        continue;
      }
      const id = `${group}.${line.name}`;
      const inner = depth + line.name.split('.').length;
      const isGroup = line.text ? line.text.length === 0 : line.children.some(({ kind }) => kind === 'entry');
      if (inner - 1 > LIMITS.nesting) {
        reporter.error(
          'nesting-too-deep',
          line.place,
          `Groups nest deeper than the limit of ${LIMITS.nesting}.`,
        );
      } else if (isGroup) {
        reportOddGroup(line, id, reporter);
        groups.push([id, line]);
        readGroup(line.children, id, inner);
      } else {
        addMessage(line, id);
      }
    }
  }

  function addMessage(line: LineOf<'entry'>, id: string): void {
    if (needsEquals && !line.hasEquals && line.text) {
      reporter.error('syntax', line.place, `After a module line, a message is written ${line.name}= text.`);
    }
    const earlier = entries.get(id);
    if (!earlier) entries.set(id, readMessage(line, id, reporter));
    else reporter.error('duplicate-message', line.place, alreadyDefined(id, earlier));
  }

  if (!needsEquals) {
    const message = 'Messages are indented under the messages line, and meta blocks come before it.';
    for (const line of after) reportMisplaced(line, message, reporter);
  }
  readGroup([...moduleLine.children, ...(needsEquals ? after : [])], moduleLine.name, 0);
  return { entries: [...entries.values()], groups };
}

function reportOddGroup(line: LineOf<'entry'>, id: string, reporter: Reporter): void {
  if (line.children.length === 0) {
    const message = `${id} has no text and no messages, so it defines nothing. An empty message is written \\0.`;
    reporter.warning('empty-group', line.place, message);
  } else if (line.flags.length > 0) {
    reporter.error('bad-flag', line.place, 'A group takes no flag. Put it on each message.');
  }
}

function readMessage(line: LineOf<'entry'>, id: string, reporter: Reporter): WrittenMessage {
  const flag = line.flags.join(':');
  const visibility = VISIBILITIES.find((each) => each === flag) ?? 'public';
  if (flag && visibility !== flag) {
    reporter.error(
      'bad-flag',
      line.place,
      `The flag of a message is public:, lib:, module: or local:, not ${flag}:.`,
    );
  }
  const entry: WrittenMessage = {
    id,
    name: line.name,
    namePlace: line.namePlace,
    place: line.place,
    visibility,
    text: line.text ?? [],
    argumentLines: [],
    docLines: [],
    version: undefined,
    isBroken: holdsBrokenLine(line),
  };

  for (const child of line.children) {
    if (child.kind !== 'argument' && child.kind !== 'entry') reportChildren(child, reporter);
    if (child.kind === 'argument') entry.argumentLines.push(child);
    else if (child.kind === 'doc') entry.docLines.push(child);
    else if (child.kind === 'since' && entry.version === undefined) entry.version = child.version;
    else if (line.text) {
      const message = `Under the message ${id} go only $arguments, * docs and one ~version. Text goes on after |.`;
      reportMisplaced(child, message, reporter);
    }
  }
  return entry;
}

function holdsBrokenLine(top: Line): boolean {
  const lines = [top];
  for (const line of lines) for (const child of line.children) lines.push(child);
  return lines.some(isBroken);
}
