import { vi } from 'vitest';

/** Saves a file until `check` passes. Bundlers do not tell when their watchers are ready, so once may be too soon. */
export async function saveUntil(app, name, content, check) {
  for (let triesLeft = 10; ; triesLeft--) {
    app.write(name, content);
    try {
      return await vi.waitFor(check, 2000);
    } catch (error) {
      if (triesLeft === 0) throw error;
    }
  }
}
