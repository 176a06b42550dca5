import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gettextTemplate } from '../../cli/gettext-template.js';
import { analyse } from '../../compiler/analyse.js';
import { instantiate, report } from '../../compiler/print.js';
import { memoryHost } from '../../compiler/source/memory-host.js';
import { seeded } from '../../runtime/index.js';
import { project } from '../support/project.js';
import { runs } from '../support/runs.js';
import { grammars } from './arbitrary.js';

const FILES = {
  'a.phr': `{* A heading }

{* @import "./lib/my pets.phr" }
@translations "./po"
{* Said at the door,
   with a bow. }
main = "{HI}, {WHO}!" 2 |
  {HI}, {PET}\t
HI = Hi | Hello
`,
  'lib/my pets.phr': '@lines @deck PET 1 := "pets.txt" ~ /c/C/',
  'lib/pets.txt': 'cat\n"Zoë" {2}',
  'other.ztl': '% "a"',
};

test('extract writes each rule once, with its place, comment and keys', () => {
  const { stdout, status } = project(FILES).cli('extract', '.');
  expect(status).toBe(0);
  expect(stdout.slice(stdout.indexOf('\n\n'))).toBe(String.raw`

#: ${'\u2068lib/my pets.phr\u2069'}:1
msgid ""
"@deck PET 1 := cat |\n"
"  '\"${'Zoë'}\" {(}2}' ~ /c/C/"
msgstr ""

#. Said at the door,
#. with a bow.
#. The program supplies {WHO}.
#: a.phr:7
msgid ""
"main = \"{HI}, {WHO}!\" 2 |\n"
"  {HI}, {PET}"
msgstr ""

#: a.phr:9
msgid "HI = Hi | Hello"
msgstr ""
`);
});

test("extract writes nothing after a mistake, or over another's file", () => {
  const app = project({ ...FILES, 'bad.phr': 'main = |', 'ui.pot': 'msgid ""', 'de.po': 'mine' });
  expect(app.cli('extract', '.')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('bad.phr:1:8'),
  });
  expect(app.cli('extract', 'a.phr', '--out', 'ui.pot').stderr).toContain('Will not overwrite');
  expect(app.cli('extract', 'a.phr', '--out', 'de.po').stderr).toContain('use msgmerge');
  expect(app.cli('extract', 'other.ztl').stderr).toContain('Found no phrase grammars');
});

test.skipIf(!process.env.CI && spawnSync('msginit', ['--version']).error)(
  "a round with gettext's own tools",
  () => {
    const app = project(FILES);
    const gettext = (command, ...args) => {
      const { status, stderr } = spawnSync(command, args, { cwd: app.folder, encoding: 'utf8' });
      expect(status, stderr).toBe(0);
    };
    const extract = () => expect(app.cli('extract', 'a.phr', '--out', 'po/app.pot').status).toBe(0);
    const edit = (name, from, to) => app.write(name, app.read(name).replace(from, to));

    extract();
    gettext('msginit', '--no-translator', '--locale=de_DE.UTF-8', '--input=po/app.pot', '--output=po/de.po');
    edit('po/de.po', /(Hello"\nmsgstr )""/, '$1"HI = Grüß dich"');
    gettext('msgconv', '--to-code=ISO-8859-1', '--width=20', '--output-file=po/de.po', 'po/de.po');
    gettext('msgfmt', '--check', '--output-file=de.mo', 'po/de.po');
    expect(app.cli('build', 'a.phr', '--format', 'js', '--out-dir', 'out').status).toBe(0);
    app.write('main.js', "import { HI } from './out/a.js';\nconsole.log(HI({}, { locale: 'de' }));");
    expect(app.node(['main.js']).stdout).toBe('Grüß dich\n');

    edit('a.phr', 'Hi | Hello', 'Hi | Hello | Hey');
    extract();
    gettext('msgmerge', '--update', '--previous', 'po/de.po', 'po/app.pot');
    expect(JSON.parse(app.cli('inspect', 'a.phr', '--json').stdout).locales[1]).toMatchObject({
      id: 'de',
      missing: ['PET', 'main'],
      outdated: ['HI'],
    });
  },
);

test('extracting any grammar and translating it as itself changes no seeded text', async () => {
  const marks = fc.array(fc.subarray(['@deck ', '@once ']), { minLength: 5, maxLength: 5 });
  const word = fc
    .string({ unit: fc.constantFrom(...'ab "\'`{}|~\\*(@é\x07\t1'), minLength: 1 })
    .filter((each) => each.trim());
  const modelOf = (units) => analyse({ host: memoryHost(units), units }, {});
  const texts = (model, locale) => {
    const [generate, options] = [instantiate(model, 'default'), { random: seeded(1), memory: {}, locale }];
    return Array.from({ length: 10 }, () => generate({ WHO: 'me' }, options));
  };
  await fc.assert(
    fc.asyncProperty(
      grammars,
      marks,
      fc.array(word, { minLength: 1 }),
      async ({ files: [file] }, marked, words) => {
        const rules = file.source.split('\n').map((rule, i) => marked[i].join('') + rule);
        const units = [
          {
            ...file,
            source: `{* @import "b.phr" }\n@modifiers\n${rules.join('\n').replaceAll('{valueOf}', '{W.a}')}`,
          },
          { filename: 'b.phr', source: 'W = {_local}\n@lines _local = w.txt' },
          { filename: 'w.txt', source: words.join('\n') },
        ];
        const source = await modelOf(units);
        const itself = gettextTemplate(source.template()).replace(
          /^msgid ((?:".*"\n)+)msgstr ""\n(?!")/gm,
          'msgid $1msgstr $1',
        );
        const translated = await modelOf([...units, { filename: 'de.po', source: itself }]);
        expect(report(translated).locales[1]).toMatchObject({ missing: [], outdated: [] });
        expect(texts(translated, 'de')).toEqual(texts(source));
      },
    ),
    runs(30),
  );
});
