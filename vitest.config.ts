import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// No test mocks a module, so the files of a worker can share one loaded compiler.
const suite = (name: string, include: string, testTimeout: number, env = {}, exclude: string[] = []) => ({
  test: {
    name,
    isolate: false,
    include: [include],
    exclude: ['**/node_modules/**', ...exclude],
    testTimeout,
    hookTimeout: testTimeout,
    env,
  },
});

/** These tests start Node hundreds of times and need no network. Reading extra certificates would double each start. */
const OFFLINE = { NODE_EXTRA_CA_CERTS: '' };

const HUGE = 'test/*/limits.test.ts';

export default defineConfig({
  test: {
    // Vitest would leave a core idle, and many tests spend their time waiting for a watcher.
    maxWorkers: availableParallelism() + 1,
    projects: [
      suite('unit', 'test/**/*.test.ts', 60_000 * Number(process.env.FUZZ_FACTOR ?? 1), OFFLINE, [HUGE]),
      suite('huge', HUGE, 120_000, OFFLINE),
      suite('package', 'test/{package,toolchains}.e2e.ts', 600_000),
      suite('browser', 'test/browser/*.e2e.ts', 120_000),
    ],
  },
});
