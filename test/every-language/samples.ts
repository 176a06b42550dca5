// What the tests in this folder need to know of each language.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '../../compiler/languages/index.js';
import { ROOT } from '../support/project.js';

const LANG_HEAD = 'base lang en_US English\nversion 1\nmessages app\n';
const PHRASE_ESCAPES = { '{': '{(}', '}': '{)}', '"': '{"}' };
const LANG_ESCAPES = { '\n': '\\n', ' ': '\\s' };

const link = (count, call, last) =>
  Array.from({ length: count }, (_, i) => (i < count - 1 ? call(i, i + 1) : last(i))).join('\n');

/**
 * `saying` gives a grammar whose text is the given one. `nested` and `chained` give one whose text is "x", at that
 * depth. `lookalike` has a curly quote or a full-width sign where syntax is expected. `options` make the default
 * export of those a plain generator, and `fixtureOptions` do so for the fixture.
 */
const KNOWLEDGE = {
  phrase: {
    fixture: 'tavern.phr',
    saying: (text) => `main = "${text.replace(/[{}"]/g, (sign) => PHRASE_ESCAPES[sign])}"`,
    nested: (depth) => `main = ${'{= "" 0 | '.repeat(depth)}x${'}'.repeat(depth)}`,
    chained: (count) =>
      link(
        count,
        (i, next) => `r${i} = {r${next}} | {r${next}}`,
        (i) => `r${i} = x`,
      ).replace('r0', 'main'),
    lookalike: 'main ＝ a',
  },
  zatlin: {
    fixture: 'islands.ztl',
    saying: (text) => `% "${text.replace(/["\\]/g, '\\$&')}"`,
    nested: (depth) => `% ${'("" 0 | '.repeat(depth)}"x"${')'.repeat(depth)}`,
    chained: (count) =>
      link(
        count,
        (i, next) => `r${i} = r${next} | r${next}`,
        (i) => `r${i} = "x"`,
      ).replace('r0 =', '%'),
    lookalike: '% “a”',
  },
  gmgen: {
    fixture: 'tavern.gmgen',
    options: { gmgen: { trim: false, cleanMultipleSpaces: false } },
    saying: (text) => JSON.stringify({ key: 'top', templates: [text.replace(/[`{}@^%|:\\]/g, '`$&')] }),
    nested: (depth) =>
      JSON.stringify({ key: 'top', templates: [`${'{y:0|'.repeat(depth)}x${'}'.repeat(depth)}`] }),
    lookalike: '{ "key": “a” }',
  },
  fountain: {
    fixture: 'voyage.fountain',
    saying: (text) => `Goal ::= "${text.replace(/["\n]/g, (sign) => `" #${sign.charCodeAt(0)} "`)}";`,
    nested: (depth) => `Goal(*)(!) ::= ${'('.repeat(depth)}"x"${' | "y")'.repeat(depth)};`,
    lookalike: 'Goal ::= “a”;',
  },
  libglocal: {
    fixture: 'en_US.lang',
    options: { start: 'm' },
    fixtureOptions: { start: 'logbook' },
    saying: (text) =>
      `${LANG_HEAD}\tm \\0${text.replace(/[\\#$%}\n ]/g, (sign) => LANG_ESCAPES[sign] ?? `\\${sign}`)}\\0`,
    nested: (depth) => `${LANG_HEAD}\tm ${'%{b '.repeat(depth)}x${'}'.repeat(depth)}`,
    chained: (count) =>
      LANG_HEAD +
      link(
        count,
        (i, next) => `\tr${i} #{.r${next}}`,
        (i) => `\tr${i} x`,
      ).replace('r0', 'm'),
    lookalike: `${LANG_HEAD}\tm a\n\t\t＄n int`,
  },
  tracery: {
    fixture: 'harbour.tracery',
    saying: (text) => JSON.stringify({ origin: text.replace(/[#[\]\\]/g, '\\$&') }),
    nested: (depth) => JSON.stringify({ origin: `${'#[a:'.repeat(depth)}x${']a#'.repeat(depth)}` }),
    lookalike: '{ "origin": “a” }',
  },
};

export const SAMPLES = LANGUAGES.map(({ name, extension }) => {
  const known = KNOWLEDGE[name];
  const folder = join(ROOT, 'fixtures', name);
  const filenames = [known.fixture, ...readdirSync(folder).filter((filename) => filename !== known.fixture)];
  const files = filenames.map((filename) => ({
    filename,
    source: readFileSync(join(folder, filename), 'utf8'),
  }));
  return { ...known, name, files, file: (source) => ({ filename: `a${extension}`, source }) };
});
