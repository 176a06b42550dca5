import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a grammar that someone else wrote, where those lie beside the checkout. */
export function realGrammar(name: string): string | undefined {
  const path = fileURLToPath(new URL(`../../../shared/real/${name}`, import.meta.url));
  return existsSync(path) ? path : undefined;
}

/** The fenced examples of a page of the design, where that lies beside the checkout. */
export function designExamples(page: string): string[] {
  const path = new URL(`../../../shared/design/${page}`, import.meta.url);
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  return [...text.matchAll(/^```\n(.*?)^```$/gms)].map(([, example]) => example as string);
}
