// Runs the manual's examples, each page in a folder of its own. docs/architecture.md has the conventions.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../compiler/index.js';
import { codeBlocks } from './support/markdown.js';
import { CLI, project, ROOT } from './support/project.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];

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

for (const page of PAGES.filter((name) => name.endsWith('.md'))) {
  const blocks = codeBlocks(readFileSync(join(ROOT, page), 'utf8'));
  if (!blocks.some(({ kind }) => kind === 'js' || kind === 'console')) continue;

  test(`the examples of ${page} are true`, () => {
    const app = project();
    for (const { filename, kind, content } of blocks) {
      if (filename) app.write(filename, content);
      else if (kind === 'js') runScript(app, content);
      else if (kind === 'console') runCommands(app, content);
    }
  });
}

test('the README shows the code that really comes out', async () => {
  const [grammar, ...others] = codeBlocks(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const shown = others.find(({ kind }) => kind === 'javascript');
  const { code } = await compile(grammar.content);
  expect(code.split('\n')).toEqual(expect.arrayContaining(shown.content.split('\n')));
});
