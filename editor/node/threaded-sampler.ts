import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Environment } from '../server/environment.js';
import type { SampleRequest, Samples } from '../server/sample.js';

const SECONDS_ALLOWED = 4;
const MEGABYTES_ALLOWED = 1024;

/** Runs grammars one at a time in a thread, which is replaced if one takes too long or too much. */
export function threadedSampler(): Environment['sample'] {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  /** The cursor has moved on from a request that is still waiting when two more have come. */
  let asked = 0;

  async function run(request: SampleRequest): Promise<Samples> {
    worker ??= new Worker(new URL('./sample-worker.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: MEGABYTES_ALLOWED },
    });
    worker.postMessage(request);
    const signal = AbortSignal.timeout(SECONDS_ALLOWED * 1000);
    try {
      return (await once(worker, 'message', { signal }))[0];
    } catch (error) {
      worker.on('error', () => {}).terminate();
      worker = undefined;
      return {
        texts: [],
        problem: signal.aborted ? `It ran for over ${SECONDS_ALLOWED} seconds.` : (error as Error).message,
      };
    }
  }

  return (request) => {
    const turn = ++asked;
    const result = queue.then(() =>
      asked - turn < 2 ? run(request) : { texts: [], problem: 'Newer requests came first.' },
    );
    queue = result;
    return result;
  };
}
