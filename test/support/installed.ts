// Projects that get their packages from the registry, as a user's do.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { expect } from 'vitest';
import { project, ROOT } from './project.js';

// npm's own variables would make a nested npm act on the checkout, and Vitest's would confuse a nested Vitest.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:npm_(?!config_registry)|VITEST|NODE_ENV)/.test(name)),
);

export function attempt(command, cwd) {
  return spawnSync(command, { cwd, env, encoding: 'utf8', shell: true, timeout: 400_000 });
}

export function sh(command, cwd) {
  const { status, stdout, stderr } = attempt(command, cwd);
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export function emptyProject(files = {}) {
  const app = project(files);
  rmSync(app.path('node_modules'), { recursive: true });
  return app;
}

/** A project with the package's tarball installed, and these other packages. */
export function installedProject(packages, files = {}) {
  const app = emptyProject(files);
  sh(`npm pack --ignore-scripts --pack-destination "${app.folder}"`, ROOT);
  sh(`npm install --no-audit --no-fund ./phrasemill-*.tgz ${packages}`, app.folder);
  return app;
}
