// The language server. Nothing that it imports needs Node, so it also runs in a browser's worker.

import type {
  Connection,
  ServerCapabilities,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { checkOptions, LANGUAGES } from '../../compiler/tools.js';
import { complete, TRIGGERS } from './completion.js';
import { diagnosticsPublisher } from './diagnostics.js';
import type { Environment } from './environment.js';
import { Files } from './files.js';
import { hover } from './hover.js';
import { definitions, highlights, references } from './navigation.js';
import { outline } from './outline.js';
import { preview } from './preview.js';
import { quickFixes } from './quick-fixes.js';
import { prepareRename, rename } from './rename.js';
import { LEGEND, semanticTokens } from './semantic-tokens.js';
import { type View, Workspace } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGERS },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: ['quickfix'] },
  semanticTokensProvider: { legend: LEGEND, full: true },
};
const WATCHED = `**/*{${[...LANGUAGES.map(({ extension }) => extension), '.po', '.txt', '.json'].join(',')}}`;
const PREVIEWED_TEXTS = 20;

export function startServer(connection: Connection, environment: Environment): void {
  const workspace = new Workspace(new Files(environment.disk), environment.disk);
  followFiles(connection, workspace);
  answerRequests(connection, workspace, environment);

  let canWatch = false;
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.folders = folders.map((uri) => workspace.files.filenameOf(uri));
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    try {
      // Lua writes an empty table as a list.
      const options = { ...initializationOptions };
      checkOptions(options);
      workspace.options = { ...options, language: undefined };
    } catch (error) {
      connection.sendNotification('window/showMessage', {
        type: 1,
        message: `phrasemill: ${(error as Error).message}`,
      });
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: 'phrasemill' } };
  });
  connection.onInitialized(() => {
    if (canWatch)
      connection.client.register(DidChangeWatchedFilesNotification.type, {
        watchers: [{ globPattern: WATCHED }],
      });
  });
  connection.listen();
}

/** Keeps the workspace and the client's diagnostics up to date. */
function followFiles(connection: Connection, workspace: Workspace): void {
  const { files } = workspace;
  const publish = diagnosticsPublisher(files, (params) => connection.sendDiagnostics(params));
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Messages that are already waiting come first, so a burst of edits is analysed once. */
  const publishSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() =>
      workspace
        .current()
        .then(publish)
        .catch((error: Error) => connection.console.error(String(error.stack))),
    );
  };
  const startAfresh = (haveMoved = false): void => {
    workspace.forget({ haveMoved });
    publishSoon();
  };

  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    files.add(TextDocument.create(uri, languageId, version, text));
    startAfresh();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    files.change(uri, contentChanges, version);
    workspace.noteEdit(files.filenameOf(uri));
    publishSoon();
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    files.close(uri);
    startAfresh();
  });
  // Not every client watches the disk, so a save is also a time to look at it again.
  connection.onDidSaveTextDocument(() => startAfresh());
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const felt = changes.filter(({ uri }) => workspace.dependsOn(files.filenameOf(uri)));
    if (felt.length > 0) startAfresh(felt.some(({ type }) => type !== FileChangeType.Changed));
  });
}

function answerRequests(connection: Connection, workspace: Workspace, environment: Environment): void {
  /** A file that is no part of a grammar gets no answer. */
  const onView =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (view: View, params: Params) => Result | Promise<Result>,
    ) =>
    async (params: Params): Promise<Result | null> => {
      const view = await workspace.view(params.textDocument.uri);
      return view ? answer(view, params) : null;
    };

  connection.onHover(onView((view, { position }) => hover(view, position, environment)));
  connection.onDefinition(onView((view, { position }) => definitions(view, position, workspace)));
  connection.onReferences(
    onView((view, { position, context }) =>
      references(view, position, context.includeDeclaration, workspace),
    ),
  );
  connection.onDocumentHighlight(onView((view, { position }) => highlights(view, position)));
  connection.onDocumentSymbol(onView(outline));
  connection.onCodeAction(
    onView((view, { textDocument, range }) => quickFixes(view, textDocument.uri, range)),
  );
  connection.languages.semanticTokens.on(onView(semanticTokens));
  connection.onPrepareRename(onView((view, { position }) => prepareRename(view, position)));
  connection.onRenameRequest(async ({ textDocument, position, newName }) => {
    // Edits that are made from an old copy of a file would damage it.
    workspace.forget({ haveMoved: true });
    const view = await workspace.view(textDocument.uri);
    return view && rename(view, position, newName, workspace);
  });
  connection.onCompletion(async ({ textDocument: { uri }, position }) => {
    const view = await workspace.quickView(uri);
    const document = workspace.files.open.get(workspace.files.filenameOf(uri));
    return (
      view &&
      document &&
      complete(view, position, document.getText({ start: { ...position, character: 0 }, end: position }))
    );
  });
  connection.onRequest(
    'phrasemill/preview',
    onView((view, { position }: TextDocumentPositionParams) =>
      preview(view, position, PREVIEWED_TEXTS, environment),
    ),
  );
}
