// What the public functions need of Node. The `browser` field of package.json puts ../browser-platform.ts in its place.
import { DiskHost } from './disk-host.js';

export function openDisk(): DiskHost {
  return new DiskHost();
}

export function requireNode(_feature: string): void {}
