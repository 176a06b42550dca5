import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { globSync } from 'tinyglobby';
import { createConnection, createProtocolConnection } from 'vscode-languageserver/node';
import { startServer } from '../../editor/server/index.js';
import { sample } from '../../editor/server/sample.js';
import { CLI } from '../support/built-package.js';
import type { Row } from '../support/row.js';
import { inScratchFolder } from '../support/ship.js';
import { against, timeTasks } from '../support/time.js';

interface Editor {
  /** Changes the first line's word, and waits for the diagnostics. */
  edit(): Promise<void>;
  ask(method: string, character: number): Promise<unknown>;
}

const HEAD = 'main = word000000 {RULE_0}\n';

function grammarOf(bytes: number): string {
  let text = '';
  let count = 0;
  for (; text.length < bytes; count++) {
    text += `RULE_${count} = the {RULE_${2 * count + 1}} of ${count} | "a {RULE_${2 * count + 2}}" 2 | {WHO} | none\n`;
  }
  return (
    HEAD + text.replace(/\{RULE_(\d+)\}/g, (use, number) => (Number(number) < count ? use : 'last of all'))
  );
}

async function openEditor(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  uri: string,
  text: string,
): Promise<Editor> {
  const connection = createProtocolConnection(input, output);
  let published = (): void => {};
  connection.onNotification('textDocument/publishDiagnostics', () => published());
  connection.listen();
  await connection.sendRequest('initialize', { capabilities: {} });
  const notify = (method: string, params: object): Promise<void> =>
    new Promise((resolve) => {
      published = resolve;
      connection.sendNotification(`textDocument/${method}`, params);
    });
  let version = 0;
  await notify('didOpen', { textDocument: { uri, languageId: 'phrase', version, text } });
  const range = { start: { line: 0, character: 11 }, end: { line: 0, character: 17 } };
  return {
    edit: () =>
      notify('didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ range, text: String(version).padStart(6, '0') }],
      }),
    ask: (method, character) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position: { line: 0, character },
      }),
  };
}

function speed(): Promise<Row[]> {
  const text = grammarOf(100_000);
  return inScratchFolder({ 'large.phr': text }, async (folder) => {
    const path = join(folder, 'large.phr');
    const [chunk] = globSync('check-*.js', { cwd: dirname(CLI), absolute: true }).filter((each) =>
      /check-[\w-]{8}\.js$/.test(each),
    );
    const command = (await import(pathToFileURL(chunk as string).href)) as {
      run(call: object): Promise<boolean>;
    };
    const server = spawn(process.execPath, [CLI, 'lsp']);
    const { log } = console;
    console.log = () => {};
    try {
      const editor = await openEditor(server.stdout, server.stdin, pathToFileURL(path).href, text);
      const times = await timeTasks(30, {
        check: () => command.run({ operands: [path], flags: {}, options: {} }),
        diagnostics: editor.edit,
        completion: () => editor.ask('completion', HEAD.indexOf('{') + 1),
      });
      const row = (workload: string, time: number, atMost: number): Row => ({
        workload,
        value: time / times.check,
        unit: '× the time of a warm `check`',
        atMost,
        detail: against(time, times.check),
      });
      return [
        row('diagnostics over stdio after an edit of 100 kB', times.diagnostics, 1),
        row('completion over stdio in 100 kB', times.completion, 0.1),
      ];
    } finally {
      console.log = log;
      server.kill();
    }
  });
}

async function memory(): Promise<Row> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const [up, down] = [new PassThrough(), new PassThrough()];
  startServer(createConnection(up, down), { sample });
  const editor = await openEditor(down, up, 'file:///small.phr', grammarOf(1000));
  const heapAfter = async (edits: number): Promise<number> => {
    for (let i = 0; i < edits; i++) await editor.edit().then(() => editor.ask('hover', 0));
    collect();
    return process.memoryUsage().heapUsed / 1e6;
  };
  const [before, after] = [await heapAfter(1000), await heapAfter(3000)];
  return {
    workload: "the server's heap after 3,000 more edits and hovers",
    value: after / before,
    unit: '× its heap after 1,000',
    atMost: 1.1,
    detail: `${after.toFixed(1)} MB against ${before.toFixed(1)} MB`,
  };
}

export default async function run(): Promise<Row[]> {
  return [...(await speed()), await memory()];
}
