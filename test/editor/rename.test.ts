import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse, instantiate, isError, LANGUAGES, memoryHost, positionOf } from '../../compiler/tools.js';
import { seeded } from '../../runtime/seeded.js';
import { runs } from '../support/runs.js';
import { inMemory } from './client.js';

const lang = (body, head = 'base lang en E') => `${head}\nversion 1\nmessages m\n${body}`;
const gmgen = (template, values) => JSON.stringify({ key: 'a', templates: [template], values });

test('a name is renamed inside JSON strings, whatever its escapes, and in other files', async () => {
  const editor = await inMemory({
    'a.gmgen': '[{ "key": "a", "templates": ["\\"😀\\" %p\\u0065t% @if:pet{x} {pet} pet"] }, "./b.json"]',
    'b.json': '{ "key": "b", "values": { "pet": "cat" } }',
  });
  expect(await editor.rename('b.json', 'pet', 'bête')).toEqual({
    'a.gmgen': '[{ "key": "a", "templates": ["\\"😀\\" %bête% @if:bête{x} {bête} pet"] }, "./b.json"]',
    'b.json': '{ "key": "b", "values": { "bête": "cat" } }',
  });
});

test('a message, a group and an argument are renamed in every spelling and every translation', async () => {
  const files = {
    'en.lang': lang(
      ' g\n  a ${x}\n   $x\n  b #{.a x={1}} #{m.g.a x={2}} #{other x={3}}',
      'base lang en E\nuse m.g.a other',
    ),
    'de.lang': lang(' g.a ${x}!', 'lang de D'),
  };
  const editor = await inMemory(files);
  const swapped = (pattern, name) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace(pattern, name)]));
  expect((await editor.at('prepareRename', 'de.lang', 'g.a')).placeholder).toBe('a');
  expect(await editor.rename('de.lang', 'g.a', 'z')).toEqual(swapped(/\ba\b/g, 'z'));
  expect(await editor.rename('en.lang', ' ‸g\n', 'h')).toEqual(swapped(/\bg\b/g, 'h'));
  expect(await editor.rename('de.lang', 'x', 'y')).toEqual(swapped(/\bx\b/g, 'y'));
});

test.each([
  ['a.phr', 'main = {‸A}\nA = a\nB = b', 'B', 'B is already defined in a.phr.'],
  ['a.phr', 'main = {‸A} {WHO}\nA = a', 'WHO', 'WHO is already in use in a.phr.'],
  ['a.phr', 'main = {‸A} {_b}\nA = a\n_b = b', '_b', 'would change what the grammar means'],
  ['a.phr', 'main = {‸A}\nA = a', 'two words', 'not a valid name'],
  ['a.phr', 'main = {‸A}\nA = a', 'B ', 'not a valid name'],
  ['a.phr', 'main = {‸A}\nA = a', '', 'not a valid name'],
  ['a.phr', '‸main = a', 'start', 'The grammar starts at main'],
  ['a.phr', 'main = {‸WHO}', 'B', 'WHO is not defined in this grammar'],
  ['a.phr', 'main = t‸ext', 'B', 'There is no name here.'],
  ['a.phr', 'main = {‸A}\nB = | {A}\nA = a', 'C', 'Mend the mistake at a.phr:2:5 first'],
  ['a.ztl', '‸a = "a"\n% a', '1a', 'not a valid name'],
  ['a.fountain', 'A ::= ‸B;\nB ::= "b";', 'b', 'not a valid name'],
  ['a.fountain', 'A<‸n> ::= <. m = 1 .>;', 'm', 'm is already defined'],
  ['a.gmgen', gmgen('%‸pet% @cat', { pet: 'x' }), 'cat', 'not a valid name'],
  [
    'a.gmgen',
    gmgen('@compose(at_%b%)', { b: 'sea', '‸at_sea': 'x' }),
    'c',
    'may make the name at_sea from text',
  ],
  ['a.gmgen', gmgen('{%b%} %‸c%', { b: 'cat|dog', c: 'x' }), 'cat', 'may make the name cat from text'],
  ['a.lang', lang(' ‸a 1\n b 2'), 'b', 'b is already defined'],
  ['a.lang', lang(' ‸a 1\n b #{$id}\n  $id = {m.a}'), 'c', 'may make the name m.a from text'],
  ['a.lang', lang(' a #{‸stdlib.bool.true}'), 'c', 'is not defined in this grammar'],
])('in %s %j, the name %j is refused', async (name, text, newName, reason) => {
  const editor = await inMemory({ [name]: text.replace('‸', '') });
  await expect(editor.rename(name, text, newName)).rejects.toThrow(reason);
});

/** The seeded texts of each export, in the order in which the rules are written. */
async function behaviour(units, options, context) {
  const model = await analyse({ host: memoryHost(units), units }, options);
  if (model.diagnostics.some(isError)) return { model };
  const generators = model.exports.filter(({ entry }) => entry.role === 'generator');
  const texts = generators.map(({ name }) => {
    const generate = instantiate(model, name);
    return ['a', 'b', 'c'].map((seed) => {
      try {
        return generate(context, { random: seeded(seed), maxSteps: 5000 });
      } catch {
        return null;
      }
    });
  });
  return { model, texts };
}

test.each(LANGUAGES)('in $name, renaming any rule changes no seeded text', async ({ name }) => {
  const { grammars } = await import(`../${name}/arbitrary.ts`);
  let [renamed, refused] = [0, 0];
  await fc.assert(
    fc.asyncProperty(grammars, fc.nat(), async ({ files, options = {}, context }, pick) => {
      const { model, texts } = await behaviour(files, options, context);
      const rules = model.definitions.filter(({ table }) => ['rule', 'message'].includes(table.kind));
      // Units that are only given side by side are not one grammar to an editor.
      if (!texts || rules.length === 0 || (files.length > 1 && !['gmgen', 'libglocal'].includes(name)))
        return;
      const editor = await inMemory(
        Object.fromEntries(files.map(({ filename, source }) => [filename, source])),
        {
          initializationOptions: options,
        },
      );
      const { place, name: old } = rules[pick % rules.length];
      // A caller would have to follow a rename of a name that it gives.
      if (JSON.stringify(context).includes(old)) return;
      const { line, column } = positionOf(place);
      const position = { line: line - 1, character: column - 1 };
      const newName = old.startsWith('_') && name === 'phrase' ? '_Fresh' : 'Fresh';
      const edit = await editor
        .ask('rename', place.file.filename, { position, newName })
        .catch(({ message }) => {
          expect(message).toMatch(/starts? at|from text/);
        });
      if (!edit) return void refused++;
      const changed = editor.apply(edit);
      expect(changed[place.file.filename]).toContain(newName);
      const after = files.map(({ filename, source }) => ({ filename, source: changed[filename] ?? source }));
      const now = (await behaviour(after, options, context)).texts;
      // In these two, a name that has no value yet is shown as itself.
      const showsName = (text) => ['gmgen', 'tracery'].includes(name) && /fresh/i.test(text);
      expect(now.map((all, i) => all.map((text, j) => (showsName(text) ? texts[i][j] : text)))).toEqual(
        texts,
      );
      renamed++;
    }),
    runs(25),
  );
  expect(renamed).toBeGreaterThan(Math.max(3, refused / 2));
});
