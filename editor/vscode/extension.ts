import { commands, type ExtensionContext, languages, type TextDocument, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { COMPANION_EXTENSIONS, findLanguage } from '../../compiler/tools.js';
import { previewPanel } from './preview-panel.js';

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  const ids: string[] = context.extension.packageJSON.contributes.languages.map(
    ({ id }: { id: string }) => id,
  );
  // The server answers for a catalogue, a word list, a table or a data file only if a grammar reads it.
  const documentSelector = [
    ...ids.map((language) => ({ language })),
    { scheme: 'file', pattern: `**/*{${[...COMPANION_EXTENSIONS, '.json'].join()}}` },
  ];
  const server = new LanguageClient(
    'phrasemill',
    { module: context.asAbsolutePath('server.js'), transport: TransportKind.stdio },
    {
      documentSelector,
      initializationOptions: () => workspace.getConfiguration('phrasemill').get('options'),
    },
  );
  client = server;

  /** A document is claimed once, so that its reader can give it back. */
  const claimed = new WeakSet<TextDocument>();
  let isStarted = false;
  function notice(document: TextDocument): void {
    const name = document.fileName.toLowerCase();
    const shared = findLanguage(name);
    if (shared?.sign && !claimed.has(document) && shared.sign.test(document.getText())) {
      claimed.add(document);
      languages.setTextDocumentLanguage(document, `phrasemill-${shared.name}`);
    }
    if (!isStarted && (ids.includes(document.languageId) || name.endsWith('.po'))) {
      isStarted = true;
      server.start();
    }
  }

  const preview = previewPanel(server, (document) => languages.match(documentSelector, document) > 0);
  context.subscriptions.push(
    preview,
    commands.registerCommand('phrasemill.preview', preview.open),
    commands.registerCommand('phrasemill.redraw', preview.redraw),
    workspace.onDidOpenTextDocument(notice),
    workspace.onDidChangeTextDocument(({ document }) => notice(document)),
    workspace.onDidChangeConfiguration((change) => {
      if (isStarted && change.affectsConfiguration('phrasemill.options')) server.restart();
    }),
  );
  workspace.textDocuments.forEach(notice);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
