import { expect, test } from 'vitest';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { catalogue, grammar } from './catalogue.js';

const one = (pattern) => [expect.stringMatching(pattern)];

test.each([
  ['main = Stop.\nGo on, then.\nNice day', /^2:1 syntax: .*end the line before with \|/],
  ['Stop.\nGo on.', /^1:1 syntax: .*main = Halt/],
  ['main = a\n  old-town crier = b', /^2:3 syntax: .*Write old_town_crier\.$/],
  ['pet: owl | cat', /^1:1 syntax: .*pet = …/],
  ['<pet> ::= owl', /^1:1 syntax: .*pet = …/],
  ['main = a }', /^1:10 syntax: This } closes nothing/],
  ["main = 'Tis late", /^1:8 syntax: .*apostrophe/],
  ['{ "origin": "#x#" }', /^1:1 syntax: .*\.tracery/],
  ['[{ "key": "a", "templates": [] }]', /^1:1 syntax: .*\.gmgen/],
  ['```\nmain = a', /^1:1 syntax: .*Markdown/],
  ['main = a\n<<<<<<< HEAD\nb = c', /^2:1 syntax: .*conflict/],
])('%j gets an error that says what to do', async (source, message) => {
  expect(await errorsOf(source)).toEqual(one(message));
});

test.each([
  ["main = 'Ello there | Just lookin' | Bye", /^1:8 .*pair up/],
  ['main = Run /* later */', /^1:12 .*\{\* like this/],
  ['main = Run # only by day', /^1:12 .*\{\* like this/],
  ['main = two #PET.s#\nPET = owl', /^1:12 .*write \{PET\.s\}/],
  ['main = %PET%\nPET = owl', /^1:8 .*write \{PET\}/],
  ['main = {PET.many}\nPET = owl', /^1:8 near-miss: PET is a rule, but has no form many/],
  ['main = {NA\u00adME}', /^1:8 .*U\+00AD/],
  ['main = «Oui» 3 | Non', /^1:8 .*«/],
])('%j gets a warning', async (source, message) => {
  expect(await warningsOf(source)).toEqual(one(message));
});

test.each([
  'main = room #5 | #no# | 5%off%',
  "main = 'a|b' | 'say \"x | y\" now'",
  'main = "a // b"',
  'main = {main.x}',
])('%j gets none', async (source) => expect(await warningsOf(source)).toEqual([]));

test.each([
  ['w.csv', 'name;odds\nelk;2', /^1:1 .*a table/],
  ['w.txt', 'elk\t2\nfox\t1', /^1:1 .*a table/],
  ['w.txt', '{ "pets": ["elk"] }', /^1:1 .*JSON/],
  ['w.txt', '{\\rtf1\\ansi\nelk\\\n}', /^1:1 .*RTF/],
  ['w.txt', 'elk, fox, owl, cat, dog', /^1:1 .*one line/],
  ['w.txt', '- elk\n- fox\n- owl', /^1:1 .*bullets/],
  ['w.txt', 'elk\n// rare\nfox', /^2:1 .*no comments/],
  ['w.txt', 'elk\nfox\nelk', /^3:1 .*elk is in this deck twice/],
])('the word list %s, %j, gets a warning', async (filename, source, message) => {
  expect(await warningsOf([grammar(`@deck @lines main = ${filename}\n`), { filename, source }])).toEqual(
    expect.arrayContaining(one(message)),
  );
});

test('a catalogue gets one warning for all its outdated rules', async () => {
  const source = grammar('main = {A}{B}{C}\nA = a | new\nB = b\nC = c');
  const german = catalogue('de', ['A = a', 'A = x'], '#, fuzzy\nmsgid "B = b"\nmsgstr "B = y"', [
    'OTHER = o',
    'OTHER = p',
  ]);
  expect(await warningsOf([source, german])).toEqual(
    one(/^4:8 outdated-translation: .* into de, .*: A, B\. /),
  );
});

test.each([
  ['@deck main = a | b', 'main = x | y', one(/translation-mark: .*@deck/)],
  ['@deck main = a | b', 'main = x', []],
  ['main = Hi {who}', 'main = Hallo [who]', one(/^5:23 .*Write \{who\}/)],
  ['main = the {animal}', "main = l'animal", []],
])('%j translated as %j', async (original, translated, warnings) => {
  expect(await warningsOf([grammar(original), catalogue('de', [original, translated])])).toEqual(warnings);
});
