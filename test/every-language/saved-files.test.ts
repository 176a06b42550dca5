import { describe, expect, test } from 'vitest';
import { compile, compileFile, evaluate } from '../../compiler/index.js';
import { bundle } from '../support/bundle.js';
import { errorsOf, importCode, samples } from '../support/grammar.js';
import { project } from '../support/project.js';
import { SAMPLES } from './samples.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const WAYS_TO_SAVE = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'a byte-order mark in a string': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last newline': (text) => text.trimEnd(),
  // Phrase syntax forbids them after an operator.
  'blank lines': (text) => `\n \n${text.replace(/(?<![|=~])\n/g, '\n\n\t\n')}\n\n`,
  'trailing spaces': (text) => text.replaceAll('\n', ' \t \n'),
};

describe.each(SAMPLES)('$name', ({ name, files, file, saying, lookalike, options, fixtureOptions }) => {
  const texts = async (units) => samples((await evaluate(units, fixtureOptions)).default, 20);

  test.each(Object.entries(WAYS_TO_SAVE))('%s changes nothing', async (_, save) => {
    const saved = files.map(({ filename, source }) => ({ filename, source: save(source) }));
    expect(await texts(saved)).toEqual(await texts(files));
  });

  test('a file as Windows saves it gives the same through compileFile, the plugin and the command line', async () => {
    const entry = files[0].filename.replace(/\.\w+$/, (extension) => extension.toUpperCase());
    const app = project({ 'main.js': `export { default } from './${entry}';` });
    for (const [i, { filename, source }] of files.entries()) {
      app.write(i === 0 ? entry : filename, WAYS_TO_SAVE['UTF-16LE'](WAYS_TO_SAVE.CRLF(source)));
    }
    const clean = await texts(files);
    for (const { code } of [
      await compileFile(app.path(entry), fixtureOptions),
      await bundle(app, fixtureOptions),
    ]) {
      expect(samples((await importCode(code)).default, 20)).toEqual(clean);
    }
    const start = fixtureOptions ? ['--start', fixtureOptions.start] : [];
    expect(
      JSON.parse(app.cli('sample', entry, '-n', '20', '--seed', 'test', '--json', ...start).stdout),
    ).toEqual(clean);
  });

  test('bytes that are not UTF-8 are an error at their place, until `encoding` names them', async () => {
    const source = `\n${saying('caf\xe9\x80')}`;
    const before = source.slice(0, source.indexOf('\xe9')).split('\n');
    const bytes = file(Buffer.from(source, 'latin1'));
    expect(await errorsOf(bytes, options)).toEqual([
      expect.stringMatching(
        new RegExp(`^${before.length}:${before.at(-1).length + 1} invalid-encoding: .*\`encoding\``),
      ),
    ]);
    expect((await evaluate(bytes, { ...options, encoding: 'windows-1252' })).default()).toBe('café€');
  });

  test('a look-alike is named, with what to type', async () => {
    await expect(compile(lookalike, { language: name })).rejects.toThrow(
      /U\+[0-9A-F]{4}\): type a plain . instead/,
    );
  });
});
