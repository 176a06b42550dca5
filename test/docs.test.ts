// Runs the manual's examples, each page in a folder of its own. docs/architecture.md has the conventions.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../compiler/index.js';
import { catalogue } from './phrase/catalogue.js';
import { anchors, codeBlocks, localLinks } from './support/markdown.js';
import { CLI, project, ROOT } from './support/project.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

function withAssertions(code) {
  const checked = code
    .replace(/^(\s*)(.+); +\/\/ => (.+)$/gm, '$1assert.deepStrictEqual($2, $3);')
    .replace(/^(\s*)(.+); +\/\/ throws (.+)$/gm, (_, indent, call, text) => {
      return `${indent}assert.throws(() => ${call}, (error) => error.message.includes(${JSON.stringify(text)}));`;
    });
  return `import assert from 'node:assert';\n${checked}`;
}

function runScript(app, code) {
  app.write('main.js', withAssertions(code));
  const { status, stderr } = app.node(['--import', 'phrasemill/register', 'main.js']);
  expect(status, `${code}\n${stderr}`).toBe(0);
}

function runCommands(app, transcript) {
  for (const [, command, printed] of transcript.matchAll(
    /^\$ (?:npx )?phrasemill (.*)\n((?:(?!\$ ).*\n)*)/gm,
  )) {
    const args = command.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ''));
    const { stdout, stderr } = app.node([CLI, ...args]);
    // Diagnostics come first, and the note that closes a listing last.
    expect(args[0] === 'list' ? stdout + stderr : stderr + stdout, command).toBe(printed);
  }
}

const ruleName = (text) => text.match(/([\w.]+) :?=/)[1];

/** Each paragraph of `translation` is the entry for the line of `source` that has its first rule. */
function entriesOf(source, translation) {
  const originals = new Map(source.match(/.+/g).map((rule) => [ruleName(rule), rule]));
  return translation.split('\n\n').map((entry) => [originals.get(ruleName(entry)), entry]);
}

for (const page of PAGES) {
  const blocks = codeBlocks(read(page));
  if (!blocks.some(({ kind }) => kind === 'js' || kind === 'console')) continue;

  test(`the examples of ${page} are true`, () => {
    const app = project();
    let source = '';
    for (const { filename, kind, locale, content } of blocks) {
      if (kind === 'msgid') {
        source = content;
        rmSync(app.path('po'), { recursive: true, force: true });
        app.write(filename, `@translations "./po"\n${content}`);
      } else if (kind === 'msgstr')
        app.write(`po/${locale}.po`, catalogue(locale, ...entriesOf(source, content)).source);
      else if (filename) app.write(filename, content);
      else if (kind === 'js') runScript(app, content);
      else if (kind === 'console') runCommands(app, content);
    }
  });
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = localLinks(read(page)).filter(({ path, anchor }) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchors(read(target)).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README shows the code that really comes out', async () => {
  const blocks = codeBlocks(read('README.md'));
  const shown = blocks.find(({ kind }) => kind === 'javascript');
  const grammar = blocks[blocks.indexOf(shown) - 1];
  const { code } = await compile(grammar.content);
  expect(code.split('\n')).toEqual(expect.arrayContaining(shown.content.split('\n')));
});
