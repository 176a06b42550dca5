import type { Job } from '../../../model/job.js';
import { remember } from '../../../remember.js';
import { isCatalogue } from '../../../source/catalogue-header.js';
import { parseStatements } from '../../../source/parse.js';
import type { Place, SourceFile } from '../../../source/source-file.js';
import { baseName, startOf } from '../../../source/source-file.js';
import type { Assignment, Import, Statement } from '../ast.js';
import { HEAD } from '../head.js';
import { SETTINGS } from '../marks.js';
import parser from '../syntax.generated.js';
import { explainLine } from './explain-line.js';
import { reportMisplaced } from './report-marks.js';
import { withWords } from './word-lists.js';

const STATEMENT_START = new RegExp(`${HEAD.source}|^[ \\t]*(?:${SETTINGS.join('|')})`);

export interface Unit {
  file: SourceFile;
  statements: Statement[];
  /** With the words of their word lists. */
  assignments: Assignment[];
}

interface OpenUnit {
  unit: Unit;
  imports: Iterator<Import, undefined>;
}

/** Parses the sources and all that they import. Each unit comes once, after the units that it imports. */
export function parse(job: Job): Unit[] {
  const { sources, otherLanguageOf, files, reporter } = job;
  const parsed = new Map<SourceFile, Unit>();
  const wordLists = new Set<SourceFile>();

  function read(file: SourceFile): Unit {
    const statements = parseStatements<Statement>(parser, file, STATEMENT_START, job, explainLine);
    reportMisplaced(statements, reporter);
    const assignments = statements
      .filter((statement) => statement.kind === 'assignment')
      .map((each) => withWords(each, wordLists, job));
    return { file, statements, assignments };
  }

  function unitsOf(roots: readonly SourceFile[]): Unit[] {
    const units: Unit[] = [];
    const seen = new Set<SourceFile>();
    const path: OpenUnit[] = [];

    function open(file: SourceFile, askedAt: Place): void {
      if (seen.has(file)) return;
      seen.add(file);
      const language = otherLanguageOf(file.filename);
      if (language) {
        const message = `${baseName(file.filename)} is a ${language} grammar, and cannot be a part of this one. Import it in your program, and pass its text through the context.`;
        reporter.error('other-language', askedAt, message);
        return;
      }
      const unit = remember(parsed, file, read);
      path.push({ unit, imports: unit.statements.filter((each) => each.kind === 'import').values() });
    }

    function follow({ path: written, place }: Import): void {
      const file = files.loadRelative(written, place);
      if (!file) return;
      const cycleStart = path.findIndex(({ unit }) => unit.file === file);
      if (cycleStart < 0) {
        open(file, place);
      } else {
        const cycle = [...path.slice(cycleStart).map(({ unit }) => unit.file), file];
        const names = cycle.map(({ filename }) => baseName(filename));
        reporter.error('import-cycle', place, `These files import each other: ${names.join(' -> ')}.`);
      }
    }

    for (const source of roots) {
      if (!wordLists.has(source)) open(source, startOf(source));
      for (let top = path.at(-1); top; top = path.at(-1)) {
        const { value: next } = top.imports.next();
        if (next) follow(next);
        else units.push((path.pop() as OpenUnit).unit);
      }
    }
    return units;
  }

  // A source may be the word list of a later one, so those that are surely grammars are read first.
  const sure = sources.filter(({ filename }) => /\.phr$/i.test(filename));
  if (sure.length < sources.length) unitsOf(sure);
  return unitsOf(sources.filter(({ filename }) => !isCatalogue(filename)));
}
