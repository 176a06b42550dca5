import { dirname, relative } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { CompileOptions, Diagnostic, Model } from '../../compiler/tools.js';
import {
  analyse,
  baseName,
  findLanguage,
  isCompanion,
  isError,
  printDeclarations,
} from '../../compiler/tools.js';
import { DISK } from '../node/disk.js';
import { Files } from '../server/files.js';
import { Workspace } from '../server/workspace.js';

interface Mistake {
  messageText: string;
  start: number;
  length: number;
  code: number;
}

interface Transformed {
  text: string;
  extension: '.mts';
  diagnostics: Mistake[];
}

/** TypeScript wants a number. Our own code ends the message. */
export const ERROR_CODE = 1;
const NO_EXPORTS = 'export {};\n';

/** A grammar's declarations, and its errors. TypeScript has no warnings. */
export async function transform(
  path: string,
  content: string,
  options: CompileOptions,
): Promise<Transformed> {
  const document = TextDocument.create(DISK.uriOf(path), '', 0, content);
  const files = new Files(DISK);
  const filename = files.filenameOf(document.uri);
  // TypeScript reads all as UTF-8, so a file in another encoding is left to the disk.
  if (!content.includes('\ufffd') && !content.includes('\0')) files.add(document);
  const result = (text: string, diagnostics: Mistake[] = []): Transformed => ({
    text,
    extension: '.mts',
    diagnostics,
  });

  // A project's `include` takes in screenplays and translations too.
  const language = findLanguage(filename, options.language);
  if (language?.sign?.test(files.skim(filename)) === false) return result(NO_EXPORTS);
  if (isCompanion(files.openHost(), filename, options)) {
    const workspace = new Workspace(files, DISK);
    workspace.options = options;
    const errors = (await workspace.view(document.uri))?.model.diagnostics.filter(isError) ?? [];
    return result(
      NO_EXPORTS,
      errors.filter((each) => each.filename === filename).map((each) => locate(each, document)),
    );
  }

  const model = await analyse({ host: files.openHost(), units: [{ filename }] }, options);
  return result(
    model.files.length > 0 ? printDeclarations({ ...model, diagnostics: [] }) : NO_EXPORTS,
    model.diagnostics
      .filter(isError)
      .map((each) => (each.filename === filename ? locate(each, document) : refer(each, model, content))),
  );
}

function locate(
  { line, column, endLine = line, endColumn = column, message, code }: Diagnostic,
  document: TextDocument,
): Mistake {
  const marks = document.getText().search(/[^\ufeff]|$/);
  const offsetOf = (row: number, place: number): number =>
    document.offsetAt({ line: row - 1, character: place - 1 + (row === 1 ? marks : 0) });
  const start = offsetOf(line, column);
  return {
    messageText: `${message} [${code}]`,
    start,
    length: offsetOf(endLine, endColumn) - start,
    code: ERROR_CODE,
  };
}

/** An error can lie only in the file that was asked for, so one in another file is told where that is named. */
function refer(
  { filename, line, column, message, code }: Diagnostic,
  { files }: Model,
  content: string,
): Mistake {
  const start = content.indexOf(baseName(filename));
  const path = relative(dirname(files[0]?.filename ?? ''), filename);
  return {
    messageText: `${path}:${line}:${column}: ${message} [${code}]`,
    start: Math.max(start, 0),
    length: start < 0 ? 0 : baseName(filename).length,
    code: ERROR_CODE,
  };
}
