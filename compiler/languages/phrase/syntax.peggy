// Phrase syntax. The shapes that the actions make are in ast.ts, and `options` is described in source/parse.ts.
{{
// Peggy needs the braces in an action to balance.
const [OPEN, CLOSE] = '{}';

const isComment = (part) => part === null;

function withoutBlanksAtEnd(words) {
  let end = words.length;
  while (words[end - 1] === ' ' || words[end - 1] === '\t') end--;
  return words.slice(0, end);
}

/** Spaces and comments at the end of an unquoted text are no part of it. */
function trimEnd(parts) {
  while (parts.length > 0) {
    const last = parts.pop();
    if (isComment(last)) continue;
    if (typeof last !== 'string') return [...parts, last];
    const words = withoutBlanksAtEnd(last);
    if (words) return [...parts, words];
  }
  return parts;
}

const withoutComments = (parts) => parts.filter((part) => !isComment(part));
}}

{
const { place, fail } = options;
const here = () => place(offset(), range().end);
/** How many parentheses of a condition are open. Inside them, a line may break. */
let parentheses = 0;
const spansLines = (from, to) => input.slice(from, to).includes('\n');
}

// A table's cells are parsed each on its own.
Start
  = &{ return options.cell === 'text'; } parts:($[^{]+ / Expansion)* { return withoutComments(parts); }
  / &{ return options.cell === 'if'; } &{ return ++parentheses; } W @("else" W &End { return 'else'; } / Condition) (End / AfterCondition)
  / &{ return !options.cell; } File

File
  = Gap ((Setting / Assignment) Gap)* (End / Misplaced)

Misplaced
  = &("#" / "//") { fail(offset(), 'A comment is written {* like this }.'); }
  / &[|~] . { fail(offset(), `A line cannot start with ${text()}. Put it at the end of the line before.`); }

Gap
  = (Import / Note / Space / Newline)*

Note
  = &"{*" Comment { options.add({ kind: 'note', place: here() }); }

Import
  = ImportStart Blanks path:ImportPath Blanks "}" { options.add({ kind: 'import', path, place: here() }); }
  / ImportStart Blanks { fail(/[“‘]/.test(input.charAt(range().end)) ? range().end : offset(), 'An import is written {* @import "./file.phr" }.'); }

ImportStart "an import"
  = "{*" [ \t]* "@import" ![A-Za-z0-9_]

ImportPath
  = '"' @$[^"\n}]+ '"'
  / "'" @$[^'\n}]+ "'"

Setting
  = &"@" setting:(Modifiers / Translations / Locale / StrayMarks) (Newline / End) { options.add(setting); }

Modifiers
  = "@modifiers" _ &LineEnd { return { kind: 'modifiers', place: here() }; }

Translations
  = "@translations" _ path:SettingText _ from:("from" _ @SettingText _)? &LineEnd {
      return { kind: 'translations', path, from, place: here() };
    }
  / "@translations" ![A-Za-z0-9_] {
      fail(offset(), 'This setting is written @translations "./po", or @translations "./po" from "de", on a line of its own.');
    }

Locale
  = "@locale" _ id:SettingText _ &LineEnd { return { kind: 'locale', id, place: here() }; }
  / "@locale" ![A-Za-z0-9_] { fail(offset(), 'This setting is written @locale "pl", on a line of its own.'); }

SettingText
  = '"' @$[^"\n]+ '"'
  / "'" @$[^'\n]+ "'"
  / "`" @$[^`\n]+ "`"

StrayMarks
  = marks:Mark+ !Name [^\n]* { return { kind: 'stray-marks', marks, place: here() }; }

Mark
  = &"@" . name:$[A-Za-z0-9_]* _ { return { name, place: place(offset(), offset() + 1 + name.length) }; }

LineEnd
  = "\n" / !.

// The head is added first, so that a rule with a mistake in it is not also reported as unknown.
Assignment
  = start:Offset head:Head equalized:(Operator / LateMark) Break production:Production end:Offset (Newline / End) {
      head.production = { ...production, equalized };
      head.extent = place(start, end);
    }

LateMark
  = &"@" { fail(offset(), 'A mark stands before the name of its rule, as in @deck NAME = a | b.'); }

Head
  = marks:Mark* at:Offset name:Name _ weight:(@Weight _)? {
      const head = { kind: 'assignment', marks, name, weight, place: place(at, at + name.length) };
      options.add(head);
      return head;
    }

Operator
  = "=" { return false; }
  / ":=" { return true; }

Production
  = choices:Option|1.., "|" Break| gsubs:Gsub* {
      return { kind: 'production', options: choices, gsubs, place: here() };
    }

// Most options of a long list are plain words, for which the first way is a shortcut.
Option
  = &[^ \t\n"'`|~{}] words:Bare !"{" {
      return { parts: [withoutBlanksAtEnd(words)], weight: null, quoted: false, place: here() };
    }
  / parts:Quoted _ weight:(@Weight _)? fields:Fields? guard:Guard? ended:(&OptionEnd { return true; })? {
      if (!ended && fields && !guard) fail(range().end, 'After a quoted text come its weight, its fields, and then if or else, in that order.');
      if (!ended && text().includes('\n')) fail(offset(), 'This quote is not closed on its line, and the next one is followed by more text.');
      if (!ended && /\p{L}/u.test(input.charAt(range().end))) fail(range().end, 'Only a weight, fields, and if or else may follow a quoted text. If the quotes are part of the text, put it all in another kind of quote.');
      const option = { parts: withoutComments(parts), weight, quoted: true, place: here() };
      return fields || guard ? { ...option, fields: fields ?? undefined, guard: guard ?? undefined } : option;
    }
  / TextStart parts:(Bare / Expansion)+ {
      return { parts: withoutComments(trimEnd(parts)), weight: null, quoted: false, place: here() };
    }

Fields
  = &"(" . AnySpace fields:Field|1.., "," AnySpace| ("," AnySpace)? closed:(&")" .)? _ {
      if (!closed) fail(offset(), 'These fields are not closed. They are written (name: value, other: "a, b").');
      return fields;
    }

Field
  = at:Offset name:$[A-Za-z0-9_]+ AnySpace value:(&":" . AnySpace @FieldValue)? &[,)] {
      return { name, value: value ?? 'true', place: place(at, at + name.length) };
    }
  / ![,)] { fail(offset(), 'A field is written name: value. Its name is ASCII letters, digits and _, and a value with any of ,()|~{} needs double quotes.'); }

FieldValue
  = '"' @$[^"]* '"' AnySpace
  / !'"' value:$[^,()|~{}]* { return value.trim(); }

Guard
  = &[ie] start:Offset condition:("if" Boundary &{ parentheses = 0; return true; } _ @Condition / "else" Boundary _ { return 'else'; }) end:Offset (&OptionEnd / AfterCondition) {
      return { condition, place: place(start, start + input.slice(start, end).trimEnd().length) };
    }

AfterCondition
  = &("&&" / "&") { fail(offset(), 'Write and.'); }
  / &("if" Boundary) { fail(offset(), 'An option has one if, or else. For "else if", write just if, and join tests with and.'); }
  / "" { fail(offset(), 'A condition ends here. Join tests with and or or, put a value with spaces in quotes, and write a weight and fields before the if.'); }

Condition
  = parts:Conjunction|1.., "or" Boundary W| ("||" { fail(offset(), 'Write or.'); })? { return parts.length > 1 ? { kind: 'or', parts } : parts[0]; }

Conjunction
  = parts:Negation|1.., "and" Boundary W| { return parts.length > 1 ? { kind: 'and', parts } : parts[0]; }

Negation
  = start:Offset "not" Boundary W &{ return options.enter(start); } of:Negation &{ return options.leave(); } { return { kind: 'not', of }; }
  / start:Offset "(" &{ parentheses++; return options.enter(start); } W condition:Condition (")" / &OptionEnd { fail(start, 'This ( is never closed.'); } / AfterCondition) &{ parentheses--; return options.leave(); } W { return condition; }
  / Test
  / "!" { fail(offset(), 'Write not.'); }
  / "" { fail(offset(), 'Expected a test, such as TIME is night or FAME > 3. For several values, write TIME is day, night.'); }

Test
  = subject:Subject W test:(Is / Comparison / WrongOperator)? { return test?.of ? { kind: 'not', of: { ...test.of, subject } } : { kind: 'flag', ...test, subject }; }

Subject
  = !Keyword name:$[A-Za-z0-9_.]+ ![^\x00-\x7f] { return { kind: 'reference', name, isBare: true, place: here() }; }
  / "{" name:$[A-Za-z0-9_.]+ "}" { fail(offset(), `In a condition, a name has no braces. Write ${name}.`); }

Is
  = "is" Boundary W isNegated:("not" Boundary W)? values:Value|1.., "," W| {
      return isNegated ? { of: { kind: 'is', values } } : { kind: 'is', values };
    }

Value
  = value:(
      inner:('"' @$[^"\n]* '"' / "'" @$[^'\n]* "'" / "`" @$[^`\n]* "`") { return { text: inner, isQuoted: true, place: place(offset() + 1, range().end - 1) }; }
      / !Keyword [^ \t\n,()|~{}]+ { return { text: text(), isQuoted: false, place: here() }; }
    ) W { return value; }
  / "" { fail(offset(), 'Expected a value. The words is, not, and and or need quotes.'); }

Comparison
  = !"<>" operator:$([<>] "="?) W value:(Decimal / "" { fail(offset(), 'Expected a number. A pick is not tested against another.'); }) W {
      return { kind: 'compare', operator, value };
    }

Decimal
  = "-"? ([0-9]+ ("." [0-9]+)? / "." [0-9]+) ![A-Za-z0-9_.] {
      return Number.isFinite(Number(text())) ? Number(text()) : fail(offset(), 'This number is too large.');
    }

WrongOperator
  = ("!=" / "<>" / "isnt" / "isn't") { fail(offset(), 'Write is not, as in TIME is not night.'); }
  / ("=>" / "=<") { fail(offset(), `Write ${text()[1]}=.`); }
  / "="+ { fail(offset(), 'Write is, as in TIME is night.'); }

Keyword
  = ("is" / "not" / "and" / "or") Boundary

Boundary
  = ![^ \t\n,()|~{}"'`]

W
  = (Space / &{ return parentheses > 0; } &"\n" .)*

AnySpace
  = (&[ \t\n] .)*

OptionEnd
  = [|~}\n] / !.

TextStart "a text (write \"\" for an empty one)"
  = &[^ \t\n"'`|~}]

Bare "text"
  = $[^\n|~{}]+

Quoted
  = &'"' . @($[^"{]+ / Expansion)* '"'
  / &"'" . @($[^'{]+ / Expansion)* "'"
  / &"`" . @($[^`{]+ / Expansion)* "`"
  / &"'" . &[A-Za-z] { fail(offset(), "This ' is never closed. If it is an apostrophe, put the text in double quotes."); }
  / &["'`] . { fail(offset(), `This ${text()} is never closed.`); }

Expansion
  = &"{" @(
      name:("{" @$[A-Za-z0-9_.]+ "}") { return { kind: 'reference', name, place: here() }; }
      / "{(}" { return OPEN; }
      / "{)}" { return CLOSE; }
      / Comment
      / InlineRule
      / "{" content:$[^}]* "}" { return { kind: 'verbatim', text: content, place: here() }; }
      / "{" { fail(offset(), `This ${OPEN} is never closed. Write {(} for the character itself.`); }
    )

InlineRule
  = start:Offset "{" equalized:Operator &{ return options.enter(start); }
    (Space / Newline)* production:(Production / MissingText) (Space / Newline)* &{ return options.leave(); }
    closed:"}"? {
      if (!closed) fail(start, `This inline rule has no closing ${CLOSE} after its last option.`);
      const fields = production.options.find((option) => option.fields);
      if (fields) fail(start, 'An inline rule has no fields. Give it a name, on a line of its own.');
      return { ...production, equalized, place: here() };
    }

MissingText
  = "" { fail(offset(), 'Expected a text (write "" for an empty one).'); }

Gsub
  = "~" Break start:Offset separator:Separator
    patternAt:Offset pattern:$(!{ return input.startsWith(separator, offset()); } .)* AnyCharacter?
    replacementAt:Offset replacement:$(!{ return input.startsWith(separator, offset()); } .)* closed:AnyCharacter?
    count:Count? _ ended:(&OptionEnd { return true; })? {
      if (!closed || (!ended && spansLines(start, replacementAt + replacement.length))) {
        fail(start, `This gsub is not closed. It is written ${separator}pattern${separator}replacement${separator}.`);
      }
      return {
        pattern,
        patternPlace: place(patternAt, patternAt + pattern.length),
        replacement,
        replacementPlace: place(replacementAt, replacementAt + replacement.length),
        count: count ?? 1,
      };
    }

Separator "a gsub, such as /pattern/replacement/"
  = ![ \t\n{] @AnyCharacter

AnyCharacter "any character"
  = $([\ud800-\udbff] [\udc00-\udfff] / .)

Count "a count"
  = "g" { return Infinity; }
  / [0-9]+ { return Number(text()); }

Name "the name of a rule"
  = $[A-Za-z0-9_.]* &([\u00c0-\u1fff\u3040-\ud7ff] [^\n=]* "=") { fail(range().end, 'A name is made of ASCII letters, digits, _ and dots.'); }
  / $[A-Za-z0-9_.]+

Weight "a weight"
  = ([0-9]+ ("." [0-9]*)? / "." [0-9]+) {
      const weight = Number(text());
      return Number.isFinite(weight) ? weight : fail(offset(), 'This weight is larger than the limit of 1.79 × 10^308.');
    }

Comment
  = "{*" isImport:([ \t]* "@import" [ \t]* ["'])? [^}]* "}" {
      if (isImport) options.add({ kind: 'misplaced-import', place: here() });
      return null;
    }
  / "{*" { fail(offset(), 'This comment is never closed.'); }

// A look-ahead keeps what is optional out of the list of things that an error says were expected.
Space
  = &[ \t] .
  / &"{*" Comment

_
  = Space*

Blanks
  = [ \t]*

// After an operator, a rule may go on in the next line.
Break
  = _ (&"\n" . _ BlankLine?)?

BlankLine
  = &"\n" { fail(offset(), 'A rule cannot go on after a blank line. Remove the line, or the operator before it.'); }

Newline "the end of the line"
  = "\n"

End "the end of the file"
  = !.

Offset
  = "" { return offset(); }
