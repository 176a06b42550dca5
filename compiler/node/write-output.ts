import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { HEADER_START } from '../emit/header.js';
import { FileError } from './file-error.js';

/** A source map has no comments, so this field, which comes first, marks it as ours. */
export const MAP_MARK = { x_generator: 'phrasemill' } as const;

/** The first line of a gettext template. */
export const TEMPLATE_MARK = '# Phrase rules, extracted by phrasemill.';
const MARKS = [HEADER_START, TEMPLATE_MARK, JSON.stringify(MAP_MARK).slice(0, -1)];

export interface Output {
  path: string;
  content: string;
}

/** Where TypeScript looks for the types of `greet.phr`: `greet.d.phr.ts`. */
export function declarationsPath(grammarPath: string): string {
  const extension = extname(grammarPath);
  return join(dirname(grammarPath), `${basename(grammarPath, extension)}.d${extension}.ts`);
}

/**
 * Writes files that belong together. None is touched unless all are new or ours, and each appears whole or not at
 * all. One that would not change is left alone, so that watchers stay quiet.
 */
export function writeOutputs(outputs: readonly Output[]): void {
  const changed = outputs.filter(({ path, content }) => readOurs(path) !== content);
  const drafts = new Map<string, string>();
  try {
    for (const { path, content } of changed) {
      mkdirSync(dirname(path), { recursive: true });
      const draft = join(dirname(path), `.${basename(path)}.${crypto.randomUUID().slice(0, 8)}.tmp`);
      drafts.set(draft, path);
      writeFileSync(draft, content);
    }
    for (const [draft, path] of drafts) renameSync(draft, path);
  } catch (error) {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
    throw new FileError(`Cannot write ${changed[0]?.path}: ${(error as Error).message}`);
  }
}

function readOurs(path: string): string | undefined {
  let content: string;
  try {
    content = readFileSync(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new FileError(`Cannot write ${path}: ${(error as Error).message}`);
  }
  const start = content.replace(/^\ufeff/, '');
  if (MARKS.some((mark) => start.startsWith(mark))) return content;
  throw new FileError(`Will not overwrite ${path}, which phrasemill did not write. Move it, or delete it.`);
}
