import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { FileError } from '../../compiler/node/index.js';
import { OptionError } from '../../compiler/tools.js';
import type { Call } from '../flags.js';
import { GrammarFolder } from '../play/grammar-folder.js';
import { playgroundServer } from '../play/server.js';

const HOST = '127.0.0.1';
/** A browser keeps drafts by port, so the same one is taken whenever it is free. */
const USUAL_PORT = 7475;

export async function run({ operands, flags, options }: Call): Promise<boolean> {
  const port = flags.port === undefined ? undefined : readPort(flags.port);
  const file = operands.at(0);
  const grammar = file === undefined ? undefined : await GrammarFolder.open(file, options);
  const secret = randomBytes(16).toString('hex');

  const server = playgroundServer(grammar, secret);
  const listen = (at: number): Promise<unknown> => once(server.listen(at, HOST), 'listening');
  await listen(port ?? USUAL_PORT).catch(({ code, message }: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw new FileError(
      `Cannot listen on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : message}.`,
    );
  });
  const taken = (server.address() as AddressInfo).port;
  const lines = [`The playground is at http://${HOST}:${taken}/${grammar ? `?key=${secret}` : ''}`];
  if (port === undefined && taken !== USUAL_PORT)
    lines.push(
      `Port ${USUAL_PORT} is busy. Drafts that your browser keeps for that port do not show on this one.`,
    );
  if (file === undefined)
    lines.push('Edits stay in the browser. To save to a file, name one: phrasemill play new.phr');
  else
    lines.push(
      `Save, or Ctrl+S, ${existsSync(file) ? 'writes' : 'creates'} ${file} and the files that it uses.`,
    );
  process.stdout.write(`${lines.join('\n')}\nPress Ctrl+C to stop.\n`);
  return true;
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new OptionError(`--port takes a number from 0 to 65535, not ${text}.`);
}
