// The rumours of examples/inn, whose translations agree in gender and case.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from './support/project.js';

const RUMOURS = join(ROOT, 'examples/inn/grammars/rumours.phr');

test.each([
  [
    'de',
    [
      'eine Eule mit Weste eine andere Eule zur Kasse',
      'ein Otter mit Weste einen anderen Otter zur Kasse',
      'ein Ochse mit Weste einen anderen Ochsen zur Kasse',
      'Eulen vom Himmel',
    ],
  ],
  [
    'pl',
    [
      'sowa w kamizelce ukarała grzywną inną sowę.',
      'wydra w kamizelce ukarała grzywną inną wydrę.',
      'wół w kamizelce ukarał grzywną innego wołu.',
      'deszcz sów.',
    ],
  ],
])('the rumours agree in %s, with no warning', (locale, phrases) => {
  const { stdout, stderr } = project().cli('list', RUMOURS, '--locale', locale);
  expect(stderr).toMatch(/^252 texts; the longest has \d+ characters\.\n$/);
  for (const phrase of phrases) expect(stdout).toContain(phrase);
});
