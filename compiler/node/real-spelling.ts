import { readdirSync } from 'node:fs';
import { isAbsolute, join, parse } from 'node:path';

/** Windows ignores letter case, and macOS Unicode's forms too. */
const folded = (name: string): string => name.normalize().toLowerCase();

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.');
  } catch {
    return [];
  }
}

/** `path`, which starts at `folder`, with each name as the disk spells it and with `/` between them. */
export function realSpelling(folder: string, path: string): string {
  const root = isAbsolute(path) ? parse(path).root : '';
  let reached = root || folder;
  const steps = path
    .slice(root.length)
    .split('/')
    // Outside Windows, a backslash may be part of a name.
    .flatMap((step) => (step.includes('\\') && !namesIn(reached).includes(step) ? step.split('\\') : step))
    .map((step) => {
      const names = /^\.{0,2}$/.test(step) ? [] : namesIn(reached);
      const alike = names.includes(step) ? [] : names.filter((name) => folded(name) === folded(step));
      const real = alike.length === 1 ? (alike[0] as string) : step;
      reached = join(reached, real);
      return real;
    });
  // A path from the root works on one system anyway.
  return root
    ? reached.toLowerCase() === path.toLowerCase()
      ? reached
      : root + steps.join('/')
    : steps.join('/');
}
