import { vi } from 'vitest';

/** Saves a file once, as a user does, and waits until `check` passes. Call it when the watcher has told of a build. */
export function saveOnce(app, name, content, check) {
  app.write(name, content);
  return vi.waitFor(check, 20_000);
}
