// What the client says that it can take. The protocol forbids sending it more.

import type { ClientCapabilities, CodeAction, Command, ServerCapabilities } from 'vscode-languageserver';
import { TextDocumentSyncKind } from 'vscode-languageserver';
import { TRIGGERS } from './completion.js';
import { MARKDOWN, type Markup, PLAIN_TEXT } from './markup.js';
import { LEGEND } from './semantic-tokens.js';

/** Applies the edit that is its argument. */
export const APPLY_EDIT = 'phrasemill.applyEdit';

const takesActions = ({ textDocument }: ClientCapabilities): boolean =>
  textDocument?.codeAction?.codeActionLiteralSupport !== undefined;

export function capabilitiesFor(client: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    completionProvider: { triggerCharacters: TRIGGERS },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    codeActionProvider: takesActions(client) ? { codeActionKinds: ['quickfix'] } : true,
    ...(!takesActions(client) && { executeCommandProvider: { commands: [APPLY_EDIT] } }),
    inlayHintProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

/** A client that names no format is of the time when every hover was Markdown. */
export function markupFor({ textDocument }: ClientCapabilities): Markup {
  return textDocument?.hover?.contentFormat?.[0] === 'plaintext' ? PLAIN_TEXT : MARKDOWN;
}

export function actionsFor(client: ClientCapabilities, actions: CodeAction[]): (CodeAction | Command)[] {
  return takesActions(client)
    ? actions
    : actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT, arguments: [edit] }));
}
