import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a grammar that someone else wrote, where those lie beside the checkout. */
export function realGrammar(name: string): string | undefined {
  const path = fileURLToPath(new URL(`../../../shared/real/${name}`, import.meta.url));
  return existsSync(path) ? path : undefined;
}
