// An editor, as far as the tests need one.
import { spawn } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createConnection, createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startServer } from '../../editor/server/index.js';
import { sample } from '../../editor/server/sample.js';
import { CLI, project } from '../support/project.js';

const CAPABILITIES = {
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    rename: { prepareSupport: true },
  },
};

/** `phrasemill lsp`, on a folder with these files. */
export async function overStdio(files = {}, params = {}, command = [CLI, 'lsp']) {
  const app = project(files);
  const child = spawn(process.execPath, [...command, '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => child.kill());
  const root = pathToFileURL(app.folder).href;
  const editor = await connect(child.stdout, child.stdin, root, app.read, { rootUri: root, ...params });
  return { ...editor, app, child };
}

/** The core with no disk, as the playground runs it. All files are open. */
export async function inMemory(files, params = {}) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  startServer(createConnection(up, down), { sample });
  const editor = await connect(down, up, 'file://', (name) => files[name], params);
  for (const name of Object.keys(files)) editor.open(name);
  return editor;
}

async function connect(input, output, root, read, params) {
  const connection = createProtocolConnection(input, output);
  const documents = new Map();
  const published = new Map();
  const messages = [];
  const uri = (name) => (name.includes(':') ? name : `${root}/${encodeURI(name)}`);
  const nameOf = (of) => (of.startsWith(root) ? decodeURI(of.slice(root.length + 1)) : of);
  const document = (name) => documents.get(name) ?? TextDocument.create(uri(name), '', 0, read(name));
  const notify = (method, body) => connection.sendNotification(method, body);
  const ask = (method, name, body) =>
    connection.sendRequest(method.includes('/') ? method : `textDocument/${method}`, {
      textDocument: { uri: uri(name) },
      ...body,
    });

  /** The position of the ‸ in a piece of a file's text. */
  function positionIn(name, piece) {
    const offset = document(name).getText().indexOf(piece.replace('‸', ''));
    if (offset < 0) throw new Error(`${name} has no ${piece}`);
    return document(name).positionAt(offset + Math.max(0, piece.indexOf('‸')));
  }

  /** "a.phr:2 text": the file, the line, and the text that a range covers. */
  const show = (name, range) => `${name}:${range.start.line + 1} ${document(name).getText(range)}`;

  connection.onNotification('textDocument/publishDiagnostics', ({ uri: of, diagnostics }) => {
    published.set(nameOf(of), diagnostics);
  });
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.listen();
  const { capabilities } = await connection.sendRequest('initialize', {
    capabilities: CAPABILITIES,
    ...params,
  });
  await notify('initialized', {});

  const editor = {
    connection,
    published,
    messages,
    uri,
    notify,
    ask,
    at: (method, name, piece, body) => ask(method, name, { position: positionIn(name, piece), ...body }),
    open(name, text = read(name), languageId = '') {
      documents.set(name, TextDocument.create(uri(name), languageId, 1, text));
      notify('textDocument/didOpen', { textDocument: { uri: uri(name), languageId, version: 1, text } });
    },
    close(name) {
      documents.delete(name);
      notify('textDocument/didClose', { textDocument: { uri: uri(name) } });
    },
    replace(name, old, text) {
      const range = { start: positionIn(name, old), end: positionIn(name, `${old}‸`) };
      const { version } = TextDocument.update(document(name), [{ range, text }], document(name).version + 1);
      notify('textDocument/didChange', {
        textDocument: { uri: uri(name), version },
        contentChanges: [{ range, text }],
      });
    },
    diagnostics: () =>
      [...published]
        .flatMap(([name, all]) => all.map(({ range, code }) => `${show(name, range)} [${code}]`))
        .sort(),
    places: (locations) => locations.map((each) => show(nameOf(each.uri), each.range)),
    /** The texts of the files that an edit changes, afterwards. */
    apply: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([of, edits]) => [
          nameOf(of),
          TextDocument.applyEdits(document(nameOf(of)), edits),
        ]),
      ),
    rename: async (name, piece, newName) => editor.apply(await editor.at('rename', name, piece, { newName })),
    async tokens(name) {
      const { data } = await ask('textDocument/semanticTokens/full', name);
      const { tokenTypes } = capabilities.semanticTokensProvider.legend;
      const tokens = [];
      for (let [i, line, character] = [0, 0, 0]; i < data.length; i += 5) {
        [line, character] = [line + data[i], (data[i] ? 0 : character) + data[i + 1]];
        const range = { start: { line, character }, end: { line, character: character + data[i + 2] } };
        tokens.push(`${tokenTypes[data[i + 3]]}${data[i + 4] ? '!' : ''} ${document(name).getText(range)}`);
      }
      return tokens;
    },
  };
  return editor;
}
