// Takes a request to save only from the page that this run served.

import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Edit } from './protocol.js';
import { Refusal } from './refusal.js';

const MOST_BYTES = 32 * 1024 * 1024;
const MOST_FILES = 500;

export async function readEdits(request: IncomingMessage, secret: string): Promise<Edit[]> {
  const { origin, host, authorization = '' } = request.headers;
  if (origin !== `http://${host}`) throw new Refusal(403, 'Only the playground may save.');
  const [given, expected] = [Buffer.from(authorization), Buffer.from(`Bearer ${secret}`)];
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    throw new Refusal(
      403,
      'To save, open the address that phrasemill play printed. Your edits will be there.',
    );
  }

  const chunks: Buffer[] = [];
  let size = 0;
  // The rest is read and dropped, since a browser shows no answer that comes before it has sent all.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MOST_BYTES) chunks.push(chunk);
  }
  if (size > MOST_BYTES)
    throw new Refusal(413, 'The files are larger than the limit of 32 MiB for one save.');

  const files = filesIn(Buffer.concat(chunks).toString());
  if (!Array.isArray(files) || !files.every(isEdit)) throw new Refusal(400, 'This is no list of files.');
  if (files.length > MOST_FILES) throw new Refusal(413, `One save takes at most ${MOST_FILES} files.`);
  return files;
}

function filesIn(json: string): unknown {
  try {
    return JSON.parse(json).files;
  } catch {
    return undefined;
  }
}

function isEdit(data: unknown): data is Edit {
  const { name, text, version = '' } = Object(data) as Record<string, unknown>;
  return [name, text, version].every((each) => typeof each === 'string');
}
