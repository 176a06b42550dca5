import type { Reply } from './protocol.js';

type Functions<Tasks> = Record<keyof Tasks, (...args: never[]) => unknown>;

/** An engine caches all the code that it has compiled, so a worker grows with each grammar that it runs. */
const TASKS_IN_LIFE = 200;

/** Runs tasks in a worker, one at a time, and replaces a worker that takes too long. */
export class Runner<Tasks extends Functions<Tasks>> {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #taskCount = 0;
  #stop: (() => void) | undefined;

  constructor(private readonly startWorker: () => Worker) {}

  run<Name extends keyof Tasks>(
    seconds: number,
    task: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const result = this.#queue.then(() => this.#send(seconds, { task, args }));
    this.#queue = result.catch(() => {});
    return result as Promise<Awaited<ReturnType<Tasks[Name]>>>;
  }

  /** The running task's result is no longer wanted. A new worker is slow, so it has a moment to end. */
  abandon(): void {
    if (this.#stop) setTimeout(this.#stop, 400);
  }

  #send(seconds: number, message: object): Promise<unknown> {
    this.#worker ??= this.startWorker();
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      let isOver = false;
      const end = (): void => {
        clearTimeout(timer);
        [isOver, this.#stop] = [true, undefined];
      };
      const kill = (why: string): void => {
        if (isOver) return;
        end();
        worker.terminate();
        this.#worker = undefined;
        reject(new Error(why));
      };
      worker.onerror = () =>
        kill('The compiler could not be loaded. Check the connection, and reload the page.');
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data === 'started') {
          this.#stop = () => kill(`The grammar ran for more than ${seconds} seconds, and was stopped.`);
          timer = setTimeout(this.#stop, seconds * 1000);
          return;
        }
        end();
        if (++this.#taskCount % TASKS_IN_LIFE === 0) {
          worker.terminate();
          this.#worker = undefined;
        }
        if ('result' in data) resolve(data.result);
        else reject(new Error(data.problem));
      };
      worker.postMessage(message);
    });
  }
}
