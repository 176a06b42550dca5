import { createRequire } from 'node:module';

/** Loads a package of bench/package.json. The caller states its type, so the type checker needs no peer installed. */
export function peer<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(name) as Exports;
}
