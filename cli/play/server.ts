import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import type { GrammarFolder } from './grammar-folder.js';
import { readEdits } from './read-edits.js';
import { Refusal } from './refusal.js';

type Answer = [status: number, extension: string, body: string | Buffer];

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves the built page and the grammar, which only a request that knows the secret may change. */
export function playgroundServer(grammar: GrammarFolder | undefined, secret: string): Server {
  const folder = join(
    createRequire(import.meta.url).resolve('phrasemill/package.json'),
    '../dist/playground',
  );
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  const answers = new Map<string, Answer>([
    ['/', [200, '.html', grammar ? page.replace('<html', '<html data-served') : page]],
    ['/tutorial.html', [200, '.html', readFileSync(join(folder, 'tutorial.html'))]],
  ]);
  for (const name of readdirSync(join(folder, 'assets'))) {
    answers.set(`/assets/${name}`, [200, extname(name), readFileSync(join(folder, 'assets', name))]);
  }

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { method, url = '', headers } = request;
    // Another site could point its own name at this machine, and so read the grammar.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) return [403, '', 'Use 127.0.0.1.'];
    const [path = '', query] = url.split('?');
    const asked = path === '/grammar.json' ? grammar : undefined;
    if (asked && method === 'PUT')
      return [200, '.json', JSON.stringify(asked.save(await readEdits(request, secret)))];
    if (method !== 'GET' && method !== 'HEAD') return [405, '', 'This can only be read.'];
    if (asked) {
      const snapshot = await asked.read();
      return query === `unless=${snapshot.tag}` ? [204, '', ''] : [200, '.json', JSON.stringify(snapshot)];
    }
    return answers.get(path) ?? [404, '', 'There is no such file.'];
  }

  return createServer(async (request, response) => {
    const [status, extension, body] = await answer(request).catch(
      (error: Error): Answer => [error instanceof Refusal ? error.status : 500, '', error.message],
    );
    response.writeHead(status, {
      'content-type': `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`,
      // An asset's name holds a hash of its content.
      'cache-control':
        status === 200 && request.url?.startsWith('/assets/') ? 'max-age=31536000' : 'no-store',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'cross-origin-resource-policy': 'same-origin',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(body);
  });
}
