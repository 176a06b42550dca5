import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { FileError } from '../../compiler/node/index.js';
import { OptionError } from '../../compiler/tools.js';
import type { Call } from '../flags.js';
import { gatherFiles } from '../play/gather-files.js';
import { playgroundServer } from '../play/server.js';

const HOST = '127.0.0.1';
/** A browser keeps drafts by port, so the same one is taken whenever it is free. */
const USUAL_PORT = 7475;

export async function run({ operands, flags, options }: Call): Promise<boolean> {
  const port = flags.port === undefined ? undefined : readPort(flags.port);
  const file = operands.at(0);
  const gather = file === undefined ? undefined : () => gatherFiles(file, options);
  await gather?.();

  const server = playgroundServer(gather && (async () => ({ files: await gather() })));
  const listen = (at: number): Promise<unknown> => once(server.listen(at, HOST), 'listening');
  await listen(port ?? USUAL_PORT).catch(({ code, message }: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw new FileError(
      `Cannot listen on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : message}.`,
    );
  });
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`The playground is at ${address}\nEdits stay in the browser. Press Ctrl+C to stop.\n`);
  return true;
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new OptionError(`--port takes a number from 0 to 65535, not ${text}.`);
}
