import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const suite = (name: string, include: string, testTimeout: number) => ({
  test: { name, include: [include], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on two cores is half of them.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      suite('unit', 'test/**/*.test.ts', 60_000 * Number(process.env.FUZZ_FACTOR ?? 1)),
      suite('package', 'test/{package,toolchains}.e2e.ts', 600_000),
      suite('browser', 'test/browser/*.e2e.ts', 120_000),
    ],
  },
});
