import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';

type Answer = [status: number, extension: string, body: string | Buffer];

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves the built page, and the grammar that `read` gives afresh each time. No request ever names a path on disk. */
export function playgroundServer(read: (() => Promise<object>) | undefined): Server {
  const folder = join(
    createRequire(import.meta.url).resolve('phrasemill/package.json'),
    '../dist/playground',
  );
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  const answers = new Map<string, Answer>([
    ['/', [200, '.html', read ? page.replace('<html', '<html data-served') : page]],
  ]);
  for (const name of readdirSync(join(folder, 'assets'))) {
    answers.set(`/assets/${name}`, [200, extname(name), readFileSync(join(folder, 'assets', name))]);
  }

  async function answer({ method, url = '', headers }: IncomingMessage): Promise<Answer> {
    // Another site could point its own name at this machine, and so read the grammar.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) return [403, '', 'Use 127.0.0.1.'];
    if (method !== 'GET' && method !== 'HEAD') return [405, '', 'Files can only be read.'];
    const [path = ''] = url.split('?');
    if (read && path === '/grammar.json') return [200, '.json', JSON.stringify(await read())];
    return answers.get(path) ?? [404, '', 'There is no such file.'];
  }

  return createServer(async (request, response) => {
    const [status, extension, body] = await answer(request).catch(
      (error: Error): Answer => [500, '', error.message],
    );
    response.writeHead(status, {
      'content-type': `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`,
      // An asset's name holds a hash of its content.
      'cache-control':
        status === 200 && request.url?.startsWith('/assets/') ? 'max-age=31536000' : 'no-store',
      'x-content-type-options': 'nosniff',
      'cross-origin-resource-policy': 'same-origin',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(body);
  });
}
