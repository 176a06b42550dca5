import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { bundle } from '../support/bundle.js';
import { importCode } from '../support/grammar.js';
import { project } from '../support/project.js';
import { runs } from '../support/runs.js';
import { SAMPLES } from './samples.js';

/** What each export gives, or how it fails, for a few seeds. */
async function behaviour(code, context) {
  const exports = Object.entries(await importCode(code)).map(([name, call]) => [
    name,
    [1, 2, 3].map((seed) => {
      const options = { random: seeded(seed), maxSteps: 10_000 };
      try {
        return name === 'parse' ? call('ab', context, { maxSteps: 10_000 }) : call(context, options);
      } catch (error) {
        if (error.name !== 'GenerateError') throw error;
        return { code: error.code, message: error.message };
      }
    }),
  ]);
  return Object.fromEntries(exports);
}

test.each(SAMPLES)(
  'for generated $name grammars, JavaScript, TypeScript and a bundle agree, and tsc passes',
  async ({ name, files: fixture }) => {
    const { grammars } = await import(`../${name}/arbitrary.ts`);
    // A bundler is given one file, and a Zatlin file has no way to name others.
    const importable = grammars.filter(({ files }) => name !== 'zatlin' || files.length === 1);
    const typed = project();
    const written = [];

    for (const [i, { files, options, context }] of [
      { files: fixture },
      ...fc.sample(importable, runs(25)),
    ].entries()) {
      const shown = files.map(({ source }) => source).join('\n----\n');
      const expected = await behaviour((await compile(files, options)).code, context);

      const { code, declarations } = await compile(files, { ...options, format: 'ts', declarations: true });
      expect(await behaviour(transformSync(code, { loader: 'ts' }).code, context), shown).toEqual(expected);
      typed.write(`module${i}.ts`, code);
      typed.write(`types${i}.d.ts`, declarations);
      written.push(`module${i}.ts`, `types${i}.d.ts`);

      const app = project(Object.fromEntries(files.map(({ filename, source }) => [filename, source])));
      app.write(
        'main.js',
        ['*', '{ default }'].map((what) => `export ${what} from './${files[0].filename}';`).join('\n'),
      );
      expect(await behaviour((await bundle(app, options)).code, context), shown).toEqual(expected);
    }
    expect(typed.tsc(...written)).toBe('');
  },
);
