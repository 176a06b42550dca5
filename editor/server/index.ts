// The language server. Nothing that it imports needs Node, so it also runs in a browser's worker.

import type {
  ClientCapabilities,
  Connection,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import {
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  FileChangeType,
  ResponseError,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { COMPANION_EXTENSIONS, checkOptions, LANGUAGES } from '../../compiler/tools.js';
import { APPLY_EDIT, actionsFor, capabilitiesFor, markupFor } from './client.js';
import { complete } from './completion.js';
import { diagnosticsPublisher } from './diagnostics.js';
import type { Environment } from './environment.js';
import { Files } from './files.js';
import { hover } from './hover.js';
import { inlayHints } from './inlay-hints.js';
import { definitions, highlights, references } from './navigation.js';
import { flattened, outline } from './outline.js';
import { preview } from './preview.js';
import { quickFixes } from './quick-fixes.js';
import { prepareRename, rename } from './rename.js';
import { semanticTokens } from './semantic-tokens.js';
import { type View, Workspace } from './workspace.js';

const WATCHED = `**/*{${[...LANGUAGES.map(({ extension }) => extension), ...COMPANION_EXTENSIONS, '.json'].join(',')}}`;
const PREVIEWED_TEXTS = 20;

interface Session {
  connection: Connection;
  workspace: Workspace;
  client: ClientCapabilities;
  stage: 'starting' | 'running' | 'shut down';
}

export function startServer(connection: Connection, environment: Environment): void {
  const workspace = new Workspace(new Files(environment.disk), environment.disk);
  const session: Session = { connection, workspace, client: {}, stage: 'starting' };
  const startAfresh = followFiles(session);
  answerRequests(session, environment);

  const { files } = workspace;
  const addFolder = ({ uri }: { uri: string }): unknown => files.folders.set(files.filenameOf(uri), uri);
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    (workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])).forEach(addFolder);
    session.client = capabilities;
    session.stage = 'running';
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
    return { capabilities: capabilitiesFor(capabilities), serverInfo: { name: 'phrasemill' } };
  });
  connection.onInitialized(() => {
    // The library puts a handler of its own here as it starts.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      for (const { uri } of event.removed) files.folders.delete(files.filenameOf(uri));
      event.added.forEach(addFolder);
      startAfresh(true);
    });
    if (!session.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] })
      .catch(() =>
        connection.console.warn('The editor does not watch files, so they are read again at each save.'),
      );
  });
  connection.onShutdown(() => {
    session.stage = 'shut down';
  });
  connection.listen();
}

/** Keeps the workspace and the client's diagnostics up to date. Gives a function that looks at all files again. */
function followFiles(session: Session): (haveMoved: boolean) => void {
  const { connection, workspace } = session;
  const { files } = workspace;
  const { publish, repeat } = diagnosticsPublisher(workspace, (params) => {
    if (session.stage === 'running') connection.sendDiagnostics(params);
  });
  /** An edit in one file changes the chances in another, which a client would not ask for again. */
  const refreshHints = (): void => {
    if (session.stage === 'running' && session.client.workspace?.inlayHint?.refreshSupport)
      connection.languages.inlayHint.refresh().catch(() => {});
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Messages that are already waiting come first, so a burst of edits is analysed once. */
  const publishSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() =>
      publish()
        .then(refreshHints)
        .catch((error: Error) => connection.console.error(String(error.stack))),
    );
  };
  const startAfresh = (haveMoved = false): void => {
    workspace.forget({ haveMoved });
    publishSoon();
  };

  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    files.add(TextDocument.create(uri, languageId, version, text));
    repeat(uri);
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
  return startAfresh;
}

function answerRequests(session: Session, environment: Environment): void {
  const { connection, workspace } = session;
  function requireRunning(): void {
    if (session.stage === 'running') return;
    const code = session.stage === 'starting' ? ErrorCodes.ServerNotInitialized : ErrorCodes.InvalidRequest;
    throw new ResponseError(code, `The server is ${session.stage}.`);
  }
  /** A file that is no part of a grammar gets no answer. */
  const onView =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (view: View, params: Params) => Result | Promise<Result>,
    ) =>
    async (params: Params): Promise<Result | null> => {
      requireRunning();
      const view = await workspace.view(params.textDocument.uri);
      return view ? answer(view, params) : null;
    };

  connection.onHover(
    onView((view, { position }) => hover(view, position, markupFor(session.client), environment)),
  );
  connection.onDefinition(onView((view, { position }) => definitions(view, position, workspace)));
  connection.onReferences(
    onView((view, { position, context }) =>
      references(view, position, context.includeDeclaration, workspace),
    ),
  );
  connection.onDocumentHighlight(onView((view, { position }) => highlights(view, position)));
  connection.onDocumentSymbol(
    onView((view, { textDocument }) =>
      session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline(view)
        : flattened(outline(view), textDocument.uri),
    ),
  );
  connection.onCodeAction(
    onView((view, { textDocument, range, context }) =>
      context?.only?.includes('quickfix') === false
        ? []
        : actionsFor(session.client, quickFixes(view, textDocument.uri, range)),
    ),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    requireRunning();
    if (command === APPLY_EDIT) await connection.workspace.applyEdit(edit);
  });
  connection.languages.semanticTokens.on(onView(semanticTokens));
  connection.languages.inlayHint.on(onView((view, { range }) => inlayHints(view, range)));
  connection.onPrepareRename(onView((view, { position }) => prepareRename(view, position)));
  connection.onRenameRequest(async ({ textDocument, position, newName }) => {
    requireRunning();
    // Edits that are made from an old copy of a file would damage it.
    workspace.forget({ haveMoved: true });
    const view = await workspace.view(textDocument.uri);
    return view && rename(view, position, newName, workspace);
  });
  connection.onCompletion(async ({ textDocument: { uri }, position }) => {
    requireRunning();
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
