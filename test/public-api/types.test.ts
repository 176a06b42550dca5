import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { project } from '../support/project.js';

const SOURCE = 'main = {HI} {NAME}\nHI = hi {TITLE} | {toString}\nPLAIN = a | b | c\na.b = {x.y}';

const usage = (specifier) => `
  import greet, { HI, PLAIN, 'a.b' as dotted } from '${specifier}';
  import { combine, seeded, unique } from 'phrasemill/runtime';

  export const texts: string[] = [
    greet(),
    greet({}),
    greet({ NAME: 'Ada', TITLE: 3, toString: 'x' }, { random: seeded(1) }),
    dotted({ 'x.y': 1 }),
    ...Array.from({ length: 9 }, greet),
    ...unique(greet, 2, { NAME: 'Ada' }),
    ...unique(PLAIN, 2),
    combine([PLAIN, greet, dotted])({ NAME: 'Ada', 'x.y': 1 }),
    combine([])(),
  ];
  export const context: Parameters<typeof greet>[0] = { NAME: 'Ada' };
  export const figures: number = greet.weight + greet.combinations;
  // @ts-expect-error
  greet({ NAEM: 'Ada' });
  // @ts-expect-error
  HI({ NAME: 'Ada' });
  // @ts-expect-error
  PLAIN({ NAME: 'Ada' });
  // @ts-expect-error
  greet({}, 42);
  // @ts-expect-error
  unique(greet, 2, { NAEM: 'Ada' });
  // @ts-expect-error
  combine([PLAIN, greet])({ NAEM: 'Ada' });`;

test("TypeScript output and declarations type each export's context from the slots that it reaches", async () => {
  const { code, declarations } = await compile(SOURCE, { format: 'ts', declarations: true });
  const app = project({
    'built.ts': code,
    'greet.d.phr.ts': declarations,
    'a.ts': usage('./built.js'),
    'b.ts': usage('./greet.phr'),
  });
  expect(app.tsc('a.ts', 'b.ts')).toBe('');
});

test('phrasemill/client admits any grammar', () => {
  const app = project({
    'a.ts': "import greet, { HI } from './greet.phr';\nexport const text: string = greet() + HI();",
  });
  expect(app.tsc('--types', 'phrasemill/client', 'a.ts')).toBe('');
  expect(app.tsc('a.ts')).toContain('Cannot find module');
});
