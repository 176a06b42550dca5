import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompileError, compile } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { importCode } from '../support/grammar.js';
import { runs } from '../support/runs.js';
import { SAMPLES } from './samples.js';

const SIGNS = [
  ...'{}()[]<>"\'`|~=:;,.%$#@^&*!-\\/ \t\n019aZ_“\u00a0\0🦉',
  ...'&1 &9 \\u <. .> ::= (*) (!) // ${ #{ ${1} .=. list: local: base'.split(' '),
  '\n\t\t',
  '\ud800',
  '9'.repeat(400),
  '__proto__',
  'default',
];

const edit = fc.record({
  file: fc.nat(),
  at: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 0, 1, 1, 3, 12, 200),
  // A number copies text from that place, which brings whole constructs to where they do not belong.
  added: fc.oneof(fc.constant(''), fc.constantFrom(...SIGNS), fc.noBias(fc.nat())),
});

function mutate(files, edits) {
  const mutated = structuredClone(files);
  for (const { file, at, removed, added } of edits) {
    const target = mutated[file % mutated.length];
    const { source } = target;
    const start = at % (source.length + 1);
    const text =
      typeof added === 'string' ? added : source.slice(added % (source.length + 1)).slice(0, added % 40);
    target.source = source.slice(0, start) + text + source.slice(start + removed);
  }
  return mutated;
}

function expectLocated(error, files) {
  if (!(error instanceof CompileError)) throw error;
  expect(error.diagnostics.map(({ severity }) => severity)).toContain('error');
  for (const { filename, line, column } of error.diagnostics) {
    const text = files.find((file) => file.filename === filename).source.split('\n')[line - 1];
    expect(column >= 1 && column <= text.length + 1).toBe(true);
  }
}

test.each(SAMPLES)(
  'a mutated $name fixture gives a module that runs, or a located error',
  async ({ files }) => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
        const mutated = mutate(files, edits);
        const result = await compile(mutated, { sourceMap: true }).catch((error) =>
          expectLocated(error, mutated),
        );
        seen.add(result ? 'module' : 'error');
        for (const [name, generate] of Object.entries(result ? await importCode(result.code) : {})) {
          try {
            if (name !== 'parse')
              expect(generate({}, { random: seeded(1), maxSteps: 10_000 })).toBeTypeOf('string');
          } catch (error) {
            if (error.name !== 'GenerateError') throw error;
          }
        }
      }),
      runs(400),
    );
    expect([...seen].sort()).toEqual(['error', 'module']);
  },
);
