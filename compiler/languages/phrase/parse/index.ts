import type { Job } from '../../../model/job.js';
import { parseStatements } from '../../../source/parse.js';
import type { Place, SourceFile } from '../../../source/source-file.js';
import { baseName, startOf } from '../../../source/source-file.js';
import type { Assignment, Import, Statement } from '../ast.js';
import parser from '../syntax.generated.js';

const ASSIGNMENT_START = /^[ \t]*[\w.]+(?:[ \t]+[\d.]+)?[ \t]*:?=/;

interface OpenFile {
  file: SourceFile;
  assignments: Assignment[];
  imports: Iterator<Import, undefined>;
}

/** Parses the sources and all that they import. Each unit comes once, after the units that it imports. */
export function parse({ sources, otherLanguageOf, files, reporter }: Job): Assignment[][] {
  const units: Assignment[][] = [];
  const seen = new Set<SourceFile>();
  const path: OpenFile[] = [];

  function open(file: SourceFile, askedAt: Place): void {
    if (seen.has(file)) return;
    seen.add(file);
    const language = otherLanguageOf(file.filename);
    if (language) {
      const message = `${baseName(file.filename)} is a ${language} grammar, and cannot be a part of this one. Import it in your program, and pass its text through the context.`;
      reporter.error('other-language', askedAt, message);
      return;
    }
    const statements = parseStatements<Statement>(parser, file, ASSIGNMENT_START, reporter);
    for (const { place } of statements.filter(({ kind }) => kind === 'misplaced-import')) {
      reporter.warning(
        'misplaced-import',
        place,
        'Inside an assignment this is only a comment. Give it a line of its own.',
      );
    }
    path.push({
      file,
      assignments: statements.filter((statement) => statement.kind === 'assignment'),
      imports: statements.filter((statement) => statement.kind === 'import').values(),
    });
  }

  function follow({ path: written, place }: Import): void {
    const file = files.loadRelative(written, place);
    if (!file) return;
    const cycleStart = path.findIndex((entry) => entry.file === file);
    if (cycleStart < 0) {
      open(file, place);
    } else {
      const names = [...path.slice(cycleStart), { file }].map((entry) => baseName(entry.file.filename));
      reporter.error('import-cycle', place, `These files import each other: ${names.join(' -> ')}.`);
    }
  }

  for (const source of sources) {
    open(source, startOf(source));
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { value: next } = top.imports.next();
      if (next) follow(next);
      else units.push((path.pop() as OpenFile).assignments);
    }
  }
  return units;
}
