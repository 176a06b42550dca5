// Phrase syntax. The shapes that the actions make are in ast.ts, and `options` is described in source/parse.ts.
{{
// Peggy needs the braces in an action to balance.
const [OPEN, CLOSE] = '{}';

const isComment = (part) => part === null;

/** Spaces and comments at the end of an unquoted text are no part of it. */
function trimEnd(parts) {
  while (parts.length > 0) {
    const last = parts.pop();
    if (isComment(last)) continue;
    if (typeof last !== 'string') return [...parts, last];
    let end = last.length;
    while (last[end - 1] === ' ' || last[end - 1] === '\t') end--;
    if (end > 0) return [...parts, last.slice(0, end)];
  }
  return parts;
}

const withoutComments = (parts) => parts.filter((part) => !isComment(part));
}}

{
const { place, fail } = options;
const here = () => place(offset(), range().end);
const spansLines = (from, to) => input.slice(from, to).includes('\n');
}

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
  = &"@" setting:(Modifiers / Translations / StrayMarks) (Newline / End) { options.add(setting); }

Modifiers
  = "@modifiers" _ &LineEnd { return { kind: 'modifiers', place: here() }; }

Translations
  = "@translations" _ path:SettingText _ from:("from" _ @SettingText _)? &LineEnd {
      return { kind: 'translations', path, from, place: here() };
    }
  / "@translations" ![A-Za-z0-9_] {
      fail(offset(), 'This setting is written @translations "./po", or @translations "./po" from "de", on a line of its own.');
    }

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

Option
  = parts:Quoted _ weight:(@Weight _)? ended:(&OptionEnd { return true; })? {
      if (!ended && text().includes('\n')) fail(offset(), 'This quote is not closed on its line, and the next one is followed by more text.');
      if (!ended && /\p{L}/u.test(input.charAt(range().end))) fail(range().end, 'Only a weight may follow a quoted text. If the quotes are part of the text, put it all in another kind of quote.');
      return { parts: withoutComments(parts), weight, quoted: true, place: here() };
    }
  / TextStart parts:(Bare / Expansion)+ {
      return { parts: withoutComments(trimEnd(parts)), weight: null, quoted: false, place: here() };
    }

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
