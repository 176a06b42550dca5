import { createConnection } from 'vscode-languageserver/node';
import { startServer } from '../server/index.js';
import { DISK } from './disk.js';
import { threadedSampler } from './threaded-sampler.js';

/** Runs the language server on standard input and output, until the client leaves. */
export function serve(): void {
  startServer(createConnection(process.stdin, process.stdout), { disk: DISK, sample: threadedSampler() });
}
