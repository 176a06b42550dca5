import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { bundle, bundleStandalone } from '../support/bundle.js';
import { importCode } from '../support/grammar.js';
import { project } from '../support/project.js';
import { quote } from './arbitrary.js';
import { codeOf, FORCE_MATCHERS, file, ISLANDS, textsOf, thrownBy } from './support.js';

const WITH_MATCHERS = `kept = "yes"
dropped = "ka" | "ki" - "qq" | "ww" | ("k" | "t") &1 ^ | ${FORCE_MATCHERS}
classes = ("p" | "t") | ("qq" | "ww") | "s"
% dropped`;

test('TypeScript output and declarations pass the strictest tsc', async () => {
  const inputs = [
    file(ISLANDS),
    file(WITH_MATCHERS),
    file(`% "a" - ${FORCE_MATCHERS}`),
    file('% "a" - ("b" - "b")'),
  ];
  const files = {
    'words.d.ztl.ts': (await compile(file(ISLANDS), { declarations: true })).declarations,
    'main.ts': `import name, { root } from './words.ztl';
      export const names: string[] = [name(), root({}, { maxSteps: 9 }), ...Array.from({ length: 2 }, name)];`,
  };
  for (const [i, input] of inputs.entries())
    files[`grammar${i}.ts`] = (await compile(input, { format: 'ts' })).code;
  expect(project(files).tsc(...Object.keys(files))).toBe('');
});

test('the stack of a GenerateError maps to its exclusion', async () => {
  const { code, map } = await compile(file('v = "a"\n\nword = v v - "a"\n% word "s"'), { sourceMap: true });
  const { stack } = thrownBy((await importCode(code)).default);
  const [, line, column] = /at sample_word .*:(\d+):(\d+)\)/.exec(stack);
  const position = originalPositionFor(new TraceMap(map), { line: Number(line), column: column - 1 });
  expect(position).toMatchObject({ line: 3, column: 11 });
});

test('unused exports shake out', async () => {
  const app = project({
    'words.ztl': WITH_MATCHERS,
    'words.js': await codeOf(WITH_MATCHERS),
    'main.js': "export { kept } from './words.ztl';",
    'plain.js': "export { kept } from './words.js';",
  });
  for (const code of [(await bundle(app)).code, await bundleStandalone(app, 'plain.js')]) {
    expect((await importCode(code)).kept()).toBe('yes');
    expect(code).not.toMatch(/qq|scan|Error/);
  }
});

test('a bundle imports the helpers that match', async () => {
  const app = project({ 'words.ztl': WITH_MATCHERS, 'main.js': "export { default } from './words.ztl';" });
  expect((await importCode((await bundle(app)).code)).default({}, { random: () => 0 })).toBe('ka');
});

test.each(['', ` | ${FORCE_MATCHERS}`])('text stays text in an exclusion%s', async (suffix) => {
  const hostile = ['</script>', "'+x+'", '/;throw 1;/', '`${x}`', '\u2028', '*/', '<!--', '\\', '(?<!--'].map(
    quote,
  );
  const source = `% "safe" | ${hostile.join(' | ')} - ${hostile.join(' | ')}${suffix}`;
  expect(await textsOf(source)).toEqual(['safe']);
  expect(await codeOf(source)).not.toMatch(/<\/script|<!--|\u2028/);
});
