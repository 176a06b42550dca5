// One script serves as the language server and as the runner of grammars, so that it is fetched once.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { findLanguage } from '../../compiler/tools.js';
import { startServer } from '../../editor/server/index.js';
import { sample } from '../../editor/server/sample.js';
import type { Work } from '../work/work.js';
import type { Reply } from './protocol.js';
import { Runner } from './runner.js';
import { TASKS } from './tasks.js';

const HOVER_SECONDS = 2;
const tasks = { ...TASKS, sample };

if (self.name === 'server') {
  const runner = new Runner<typeof tasks>(() => new Worker(self.location.href, { type: 'module' }));
  const port = self as unknown as Worker;
  startServer(createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port)), {
    sample: (request) =>
      runner
        .run(HOVER_SECONDS, 'sample', request)
        .catch((error: Error) => ({ texts: [], problem: error.message })),
  });
} else {
  const reply = (message: Reply): void => self.postMessage(message);
  self.onmessage = async ({ data }: MessageEvent<{ task: keyof typeof tasks; args: unknown[] }>) => {
    try {
      if (data.task !== 'sample') await findLanguage((data.args[0] as Work).files[0].name)?.load();
      reply('started');
      reply({ result: await Reflect.apply(tasks[data.task], undefined, data.args) });
    } catch (error) {
      reply({ problem: (error as Error).message });
    }
  };
}
