import type { Kind } from './kind.js';

export const KINDS: [Kind, ...Kind[]] = [
  {
    title: 'Phrase',
    extension: '.phr',
    starter: `{* Change anything: the texts follow as you type. }
main = {HELLO}, {WHO}!

HELLO = Hello | Good evening | Well met
WHO = stranger | traveller | old friend
`,
    about:
      'A grammar is a list of rules: a name, =, and what it may say. Texts start at the rule called main.',
    guide: [
      ['PET = cat | owl | goose', 'One of these, by chance. End a line with | to go on in the next.'],
      ['main = I met a {PET}.', 'A name in braces gives a text of that rule.'],
      ['MOOD = "calm" 3 | cross', 'A number after quotes is a weight: three times as likely.'],
      ['SIZE = {= very | rather} small', 'A choice with no name.'],
      ['CRY := {PET}! | Halt!', 'With := each option is as likely as the next.'],
      ['BYE = Farewell, {NAME}.', 'A name that is no rule is filled in by the game.'],
      ['@deck TIP = Run. | Hide. | Wait.', 'No repeats until all have been said.'],
      ['@once HERO = Ada | Bram', 'The same pick all through one text.'],
      [
        '@modifiers\nPETS = {PET.a}, two {PET.s}',
        'English forms: an owl, two geese. Also .capitalize and .ed.',
      ],
      ['@context TIME = day | night', 'State that the game sets. You set it above the texts.'],
      ['HI = "Sleep!" if TIME is night | "Hi." else', 'An option that holds only in some states.'],
      ['@once @number N = 1..6', 'A number, from a range or from dice such as 2d6.'],
      ['FOE = "ox" (other: oxen)\nFOES = {N} {FOE[N]}', 'The form that goes with a number or a gender.'],
      ['@table ITEM = "./items.csv"', 'Options from a spreadsheet, in a column named text.'],
      ['{* A note to yourself. }', 'A comment, which is in no text.'],
    ],
    catalogueSetting: '@translations "./po"',
  },
  {
    title: 'Tracery',
    extension: '.tracery',
    starter: `{
  "origin": "#hello#, #who#!",
  "hello": ["Hello", "Good evening", "Well met"],
  "who": ["stranger", "traveller", "old friend"]
}
`,
    about: 'A grammar is symbols between { and }, with commas between them. Texts start at origin.',
    guide: [
      ['"pet": ["cat", "owl", "fox"]', 'One of these, by chance. Write one twice to make it likelier.'],
      ['"origin": "I met a #pet#."', 'A name between # signs gives a text of that symbol.'],
      ['"pets": "#pet.a#, two #pet.s#"', 'English forms: an owl, two foxes. Also .ed.'],
      ['"title": "#pet.capitalize#"', 'A capital first letter. .capitalizeAll gives one to each word.'],
      ['"tale": "[hero:#pet#]#hero#, #hero#!"', 'Picks once, and keeps the text under a name.'],
      ['"tag": "[own:#pet#]#own#[own:POP]"', 'POP forgets the text that was kept last.'],
    ],
  },
  {
    title: 'Zatlin',
    extension: '.ztl',
    starter: `vowel = "a" 3 | "i" | "o"
consonant = "l" | "m" | "k"
syllable = consonant vowel

% syllable syllable
`,
    about: 'A grammar builds the words of an invented language from its sounds.',
    guide: [
      ['vowel = "a" | "i" | "o"', 'One of these, by chance.'],
      ['stop = "k" 3 | "t"', 'A number is a weight: three times as likely.'],
      ['open = stop vowel', 'One after the other.'],
      ['shut = open ("n" | "")', 'Brackets hold a choice, and "" is nothing.'],
      ['soft = open - "ti"', 'What follows the minus sign never occurs.'],
      ['word = open shut - ^ "t" | "o" ^', 'There, ^ is the start or the end.'],
      ['echo = open &1', '&1 repeats the first part.'],
      ['% word | echo', 'The main pattern, where words start.'],
      ['# A note to yourself.', 'A comment.'],
    ],
  },
  {
    title: 'gmgen',
    extension: '.gmgen',
    starter: `{
  "key": "greeting",
  "templates": ["{Hello|Well met}, %who%!"],
  "values": { "who": "stranger|traveller|old friend" }
}
`,
    about: 'A file has a "key", its "templates", where texts start, and "values" such as these.',
    guide: [
      ['"pet": "cat|owl|goose:3"', 'One of these, by chance. A number after a colon is a weight.'],
      ['"met": ["I met a %pet%."]', 'A name between % signs gives a text of that key.'],
      ['"size": ["{very|rather} small"]', 'A choice with no name.'],
      ['"title": ["^%pet%^"]', 'A capital first letter.'],
      ['"rare": ["@pct30{It rains.}"]', 'Only 30 times in 100.'],
      ['"tale": ["@own%pet% %own%, %own%!"]', 'Picks once, and keeps the text under a name.'],
      ['"purr": ["@if:own=cat{It purrs.}"]', 'Only if that key has that text.'],
      ['"herd": ["@repeat:3(%pet%)"]', 'Three texts, with spaces between.'],
    ],
  },
  {
    title: 'Fountain',
    extension: '.fountain',
    starter: `Goal ::= Hello ", " Who "!";

Hello(*) ::= "Hello" | "Well met";
Who(*) ::= "stranger" | "traveller";
`,
    about: 'A grammar is a list of productions, which can count and compare. Texts start at the first.',
    guide: [
      ['Goal ::= Word " " Row<n> #10;', 'One after the other. #10 is a line break, by its code.'],
      ['Word(*) ::= "ash" | "salt";', '(*) tries the alternatives in a random order.'],
      ['Three ::= <. n = 3 .> Row<n>;', 'A constraint gives a variable its value, or checks it.'],
      [
        'Row<n> ::= <. i = 0 .>\n  { "o" <. i += 1 .> } <. i = n .>;',
        'A loop goes on until the constraint after it holds.',
      ],
      [
        'Size<n> ::= <. n > 2 .> "many"\n  | <. n <= 2 .> "few";',
        'Without (*), constraints pick the alternative.',
      ],
      ['// A note to yourself.', 'A comment.'],
    ],
  },
  {
    title: 'libglocal',
    extension: '.lang',
    starter: `base lang en English
version 1

messages app
  hello Hello, \${name}!
    $name
`,
    about: "A file holds a program's messages in one language. Indentation says what belongs to what.",
    guide: [
      ['base lang en English\nversion 1', 'The first file. A translation starts with “lang de Deutsch”.'],
      ['messages shop', 'The messages follow, indented.'],
      ['  empty Your cart is empty.', 'An id, and its text.'],
      [`  hello Hello, \${name}!\n    $name`, 'An argument, which is declared below its message.'],
      [`  items \${n @one={an item} @={\${1} items}}\n    $n int`, 'A text for each form of a number.'],
      [`  guests \${all join=and}\n    $all list:string`, 'A list: Ada, Bram and Wen.'],
      [
        '  sorry Sorry. #{shop.empty}\n    * Shown at the till.',
        'Another message, and a note for translators.',
      ],
    ],
  },
];

export function kindOf(filename: string): Kind | undefined {
  return KINDS.find(({ extension }) => filename.toLowerCase().endsWith(extension));
}
