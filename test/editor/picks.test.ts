import { describe, expect, test } from 'vitest';
import { inMemory, overStdio } from './client.js';

const FILES = {
  'a.phr': `@modifiers
@translations "./po"
main = "Halt!" if TIME is night | "Hail, {WHO}." 2 if FAME >= 50 and not TIME is night, dusk | "{LOOT}" else
LOOT = {_n} {ADJ[ITEM.gender]} {ITEM.long_name.capitalize} {= "!" if ITEM.rank is rare | "." else}
@context TIME = day | night | dusk | "high noon"
@optional @number FAME = -100..100
@once @number _n = 2d6 + 1
@once @table ITEM = "./items.csv"
ADJ = "old" (f: olde) | "new" (f: newe)
BIRD = "goose" (s: geese) | owl
BIRDS = {BIRD.s}
`,
  'items.csv': `text,Long Name,gender,rank,if
axe,war axe,f,rare,TIME is dusk
club,oak club,m,common,
`,
  'po/pl.po': String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\nLanguage: pl\nPlural-Forms: nplurals=3;\n"

msgid "@context TIME = day | night | dusk | \"high noon\""
msgstr "TIME = \"dzień\" (o: dniu) | \"noc\" (o: nocy) | \"zmierzch\" (o: zmierzchu) | \"12\" (o: 12)"

msgid "BIRDS = {BIRD.s}"
msgstr ""
"@once _mood = calm | wild\n"
"BIRDS = \"sowy o {TIME.o}\" if TIME is "
"night and FAME > 3 | \"{_mood}\" else"
`,
};

const editor = await inMemory(FILES);

/** Asks with a piece of a file changed, and then puts it back. */
async function whileChanged(name, old, text, ask) {
  editor.open(name, FILES[name].replace(old, text.replace('‸', '')));
  try {
    // Completion does not wait for a new model, and this does.
    await editor.ask('documentSymbol', name);
    return await ask();
  } finally {
    editor.open(name);
  }
}

test('the grammar of these tests has no mistake', async () => {
  await expect.poll(() => editor.published.size, { timeout: 20_000 }).toBe(3);
  expect(editor.diagnostics().filter((each) => !each.includes('translat'))).toEqual([]);
});

describe('completion', () => {
  const offered = (name, old, text) =>
    whileChanged(name, old, text, async () => {
      const { items } = await editor.at('completion', name, text);
      return items.map(({ textEdit }) => textEdit.newText).join(' ');
    });
  const PICKS = 'TIME FAME ITEM _n';

  test.each([
    ['"a" ‸', 'if else'],
    ['"a" if ‸', `${PICKS} not`],
    ['b |\n  "a" 2 (x: "y | z") if FAME > 3 and not (TI‸', 'TIME'],
    ['"a" if (FAME > 3 or\n  FA‸', 'FAME'],
    ['"a {= \'b\' if ‸}"', `${PICKS} not`],
    ['"a" if TIME ‸', 'is and or'],
    ['"a" if TIME is ‸', 'day night dusk "high noon" not'],
    ['"a" if TIME is not "high noon", d‸ | b', 'day dusk'],
    ['"a" if TIME is "high n‸"', 'high noon'],
    ['"a" if TIME is day ‸', 'and or'],
    ['"a" if FAME is ‸', 'one other not'],
    ['"a" if FAME > ‸', ''],
    ['"a" if ITEM.‸', 'long_name gender rank'],
    ['"a" if ITEM.rank is ‸', 'rare common not'],
    ['{ITEM.ge‸', 'long_name gender'],
    ['{TIME.ge‸}', ''],
    ['{ADJ[‸', PICKS],
    ['{ADJ[ITEM.gen‸]}', 'gender'],
    ['{ADJ[ITEM.gender, _‸', '_n'],
    ['{ADJ[_n].capitalizeA‸', 'capitalizeAll'],
    ['"a" (x: y, ran‸', 'rank'],
    ['"a" (x: ran‸', ''],
    ['ask if ‸', ''],
    ['say "a" if ‸', ''],
    ['"ask if ‸"', ''],
    ['"a" if TIME is\n‸', ''],
  ])('after %j', async (typed, expected) => {
    expect(await offered('a.phr', '@context', `NEW = ${typed}\n@context`)).toBe(expected);
  });

  test.each([
    ['"night and _‸', '_mood'],
    ['"‸', String.raw`day night dusk \"high noon\" not`],
    ['"night and _mood is w‸', 'wild'],
    ['"night and FAME is ‸', 'one few many other not'],
    ['"night and TIME.‸', 'o'],
    [String.raw`"night | \"{ADJ[_m‸`, '_mood'],
    ['"night | or if ‸', ''],
  ])('in a catalogue, after %j', async (typed, expected) => {
    const line = /is "\n"night.*/;
    expect(await offered('po/pl.po', line, `is "\n${typed}"`)).toBe(expected);
    expect(await offered('po/pl.po', line, `is "\n${typed}\n`)).toBe(expected);
  });

  test.each([
    ['"a, b",,m,rare,TI‸', 'TIME'],
    ['bow,,m,rare,"TIME is day, ni‸', 'night'],
    ['bow,,m,rare,"TIME is day, hn‸"', "'high noon'"],
    ['bow,TI‸', ''],
    ['{ADJ[FA‸', 'FAME'],
  ])('in a table, after %j', async (typed, expected) => {
    expect(await offered('items.csv', 'club,', `${typed}\nclub,`)).toBe(expected);
  });
});

describe('hover', () => {
  test.each([
    ['a.phr', 'main', /`Halt!` `if TIME is night` {2}\n.*\n`\{LOOT\}` `else`/],
    ['a.phr', 'main', /Context: `FAME\?: number`, `TIME: 'day' \| /],
    ['a.phr', 'if ‸TIME', /^rule `TIME: day, night, dusk, high noon`\n\nThe program sets it\./],
    ['a.phr', 'if ‸FAME', /^rule `FAME: number`\n\nThe program may set it\./],
    ['a.phr', '{‸ITEM.', /Fields: `long_name`, `gender`, `rank`/],
    ['a.phr', 'ITEM.‸gender', /^field `gender`\n\nOf `ITEM`\n\nValues: `f`, `m`$/],
    ['items.csv', 'Long ‸Name', /^field `long_name`/],
    ['a.phr', 'is ‸night', /^value `night`\n\nOf `TIME`$/],
    ['a.phr', 'is ‸rare', /^value `rare`\n\nOf `ITEM.rank`$/],
    ['po/pl.po', '{‸TIME.o', /Fields: `o`/],
  ])('in %s at %j', async (name, piece, expected) => {
    expect((await editor.at('hover', name, piece)).contents.value).toMatch(expected);
  });
});

describe('definitions and references', () => {
  test.each([
    ['a.phr', '[‸ITEM.gender', ['a.phr:8 ITEM']],
    ['a.phr', 'ITEM.‸long_name', ['items.csv:1 Long Name']],
    ['a.phr', 'is ‸rare', ['items.csv:2 rare']],
    ['items.csv', 'is ‸dusk', ['a.phr:5 dusk']],
    ['po/pl.po', '"‸night and', ['a.phr:5 night']],
  ])('from %s at %j', async (name, piece, expected) => {
    expect(editor.places(await editor.at('definition', name, piece))).toEqual(expected);
  });

  test('a value is found in tests, tables and catalogues', async () => {
    const found = await editor.at('references', 'a.phr', '| ‸dusk', {
      context: { includeDeclaration: false },
    });
    expect(editor.places(found).sort()).toEqual(['a.phr:3 dusk', 'items.csv:2 dusk', 'po/pl.po:4 dusk']);
  });
});

describe('rename', () => {
  const everywhere = (old, text) =>
    Object.fromEntries(
      Object.entries(FILES)
        .map(([name, was]) => [name, was.replace(old, text)])
        .filter(([name, now]) => now !== FILES[name]),
    );

  test.each([
    ['a.phr', 'if ‸TIME', 'HOUR', /TIME/g],
    ['a.phr', '[‸ITEM', 'WARE', /ITEM/g],
    ['po/pl.po', '"‸night and', 'dark', /night/g],
    ['a.phr', '| ‸dusk', 'eve', /dusk/g],
    ['items.csv', '‸rare', 'epic', /rare/g],
    ['items.csv', '‸gender', 'genus', /gender/g],
    ['po/pl.po', 'TIME.‸o', 'about', /(?<=[.(])o\b/g],
  ])('from %s at %j', async (name, piece, newName, old) => {
    expect(await editor.rename(name, piece, newName)).toEqual(everywhere(old, newName));
  });

  test("a header keeps the writer's spelling", async () => {
    expect(await editor.rename('items.csv', '‸Long Name', 'Full Title')).toEqual({
      ...everywhere('Long Name', 'Full Title'),
      ...everywhere('long_name', 'full_title'),
    });
  });

  test('a value gets quotes where it needs them', async () => {
    const after = await editor.rename('a.phr', 'is ‸night', 'late night');
    expect(after['a.phr']).toContain('TIME is "late night", dusk');
    expect(after['a.phr']).toContain('day | late night | dusk');
    expect((await editor.rename('a.phr', '| ‸dusk', 'half light'))['items.csv']).toContain("is 'half light'");
    expect(after['po/pl.po']).toContain(String.raw`"\"late night\" and`);
    expect((await editor.rename('a.phr', 'is ‸night', 'a|b'))['a.phr']).toContain('day | "a|b" | dusk');
    expect((await editor.rename('a.phr', 'is ‸night', 'or'))['a.phr']).toContain('TIME is "or", dusk');
  });

  test.each([
    ['is ‸night', 'day', /already defined/],
    ['is ‸night', '{x}', /not a valid name/],
    ['is ‸night', '', /not a valid name/],
    ['is ‸rare', 'a,b', /not a valid name/],
    ['if ‸TIME', 'not', /not a valid name/],
    ['ITEM.‸gender', 'Rank', /already defined/],
    ['ITEM.‸gender', 'weight', /not a valid name/],
    ['ITEM.‸gender', 'a-b', /not a valid name/],
    ['(‸f: olde', 'fem', /cannot follow/],
    ['(‸s: geese', 'plural', /would change what the grammar means/],
  ])('at %j, %j is refused', async (piece, newName, reason) => {
    await expect(editor.rename('a.phr', piece, newName)).rejects.toThrow(reason);
  });
});

test.each([
  ['a.phr', 'is night |', 'is nigth |'],
  ['a.phr', 'ITEM.gender', 'ITEM.gendre'],
  ['a.phr', 'ITEM.long_name', 'ITEM.longname'],
  ['a.phr', 'is rare', 'is raer'],
  ['items.csv', 'is dusk', 'is duks'],
  ['po/pl.po', '"night and', '"nihgt and'],
])('a quick fix in %s writes %j for %j', async (name, right, wrong) => {
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  const fixed = await whileChanged(name, right, wrong, async () =>
    (await editor.ask('codeAction', name, { range, context: { diagnostics: [] } })).map(({ edit }) =>
      editor.apply(edit),
    ),
  );
  expect(fixed).toEqual([{ [name]: FILES[name] }]);
});

test('colours tell fields from modifiers, and reach into a catalogue', async () => {
  const tokens = async (name) => (await editor.tokens(name)).join('; ');
  const grammar = await tokens('a.phr');
  expect(grammar).toMatch(/keyword if;[^;]*;? function ITEM; property \.rank;/);
  expect(grammar).toContain('function ITEM; property .long_name; method .capitalize; operator }');
  expect(grammar).toContain('function ADJ; operator [; function ITEM; property .gender; operator ]}');
  const catalogue = await tokens('po/pl.po');
  expect(catalogue).toMatch(/keyword and; string +; function FAME; string +; operator >; string +; number 3/);
  expect(catalogue).toContain('property! o; operator :');
  expect(catalogue).toContain('string Plural-Forms: nplurals=3;');
  expect(await tokens('items.csv')).toBe(
    'property! Long Name; property! gender; property! rank; function TIME',
  );
});

test("a table's mistakes are told in the table, as it changes on the disk and in the editor", async () => {
  const own = await overStdio({
    'a.phr': '@context TIME = day | night\n@table main = "./t.csv"\n',
    't.csv': 'text,if\na,TIME is nigth\nb,\n',
  });
  const eventually = () => expect.poll(own.diagnostics, { timeout: 20_000 });
  own.open('a.phr');
  await eventually().toEqual(['t.csv:2 nigth [bad-condition]']);
  own.app.write('t.csv', 'text,if\na,TIME is night\nb,\n');
  own.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: own.uri('t.csv'), type: 2 }] });
  await eventually().toEqual([]);
  own.close('a.phr');
  own.open('t.csv');
  own.replace('t.csv', 'b,', 'b,TIME is dya');
  await eventually().toEqual(['t.csv:3 dya [bad-condition]']);
});
