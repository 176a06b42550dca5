// The other compiler of messages, run as its manual says, with its plugin from disk so that it needs no network.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inScratchFolder, shipFrom } from './ship.js';

interface Paraglide {
  compile(options: { project: string; outdir: string; strategy: string[] }): Promise<unknown>;
}

const PACKAGE: string = '@inlang/paraglide-js';

/** Compiles one English message with a plural of `count`, and gives it as it would ship. */
export function paraglideMessage<Args>(
  one: string,
  other: string,
): Promise<{ message: (args: Args) => string; gzipped: number }> {
  const inbox = {
    declarations: ['input name', 'input count', 'local form = count: plural'],
    selectors: ['form'],
    match: { 'form=one': one, 'form=*': other },
  };
  const settings = {
    baseLocale: 'en',
    locales: ['en'],
    modules: ['./plugin.js'],
    telemetry: 'off',
    'plugin.inlang.messageFormat': { pathPattern: './{locale}.json' },
  };
  const files = {
    'project.inlang/settings.json': JSON.stringify(settings),
    'plugin.js': readFileSync(
      createRequire(import.meta.url).resolve('@inlang/plugin-message-format'),
      'utf8',
    ),
    'en.json': JSON.stringify({ inbox: [inbox] }),
    'main.js': "export { inbox } from './out/messages.js';",
  };
  return inScratchFolder(files, async (folder) => {
    const { compile } = (await import(PACKAGE)) as Paraglide;
    // The strategy that ships least and does least.
    const strategy = ['baseLocale'];
    await compile({ project: join(folder, 'project.inlang'), outdir: join(folder, 'out'), strategy });
    const { code, gzipped } = await shipFrom(folder);
    const { inbox: message } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    return { message, gzipped };
  });
}
