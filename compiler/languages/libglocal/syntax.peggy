// libglocal, line by line. The shapes that the actions make are in ast.ts, and outline.ts nests the lines.
// `options` is described in source/parse.ts; `options.state` outlives a syntax error.
{{
// Peggy needs the braces in an action to balance.
const [OPEN, CLOSE] = '{}';
const ESCAPES = { n: '\n', s: ' ', 0: '', '.': '' };
const JOINS = { '|': ' ', '!': '\n', '\\': '' };

const isBlank = (character) => character === ' ' || character === '\t';

function trimEnd(text) {
  let end = text.length;
  while (isBlank(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Makes parts of the pieces of a literal. Written text, which has a place, loses its spaces at each line's end. */
function toParts(pieces) {
  return pieces.map((piece, i) => {
    const endsLine = i === pieces.length - 1 || pieces[i + 1].kind === 'join';
    if (piece.kind === 'text' && piece.place && endsLine) piece.text = trimEnd(piece.text);
    if (piece.kind !== 'join') return piece;
    const isAtEdge = i === 0 || i === pieces.length - 1;
    return { kind: 'text', text: piece.mark === '|' && isAtEdge ? '' : JOINS[piece.mark] };
  });
}
}}

{
const { place, fail, state } = options;
const here = () => place(offset(), range().end);
/** The line that is being read. It is added at once, so that a mistake in it does not make it unknown too. */
let line;
/** Where each brace that is still open starts. */
const openings = [];

/** Blames the open brace, unless the mistake is on that brace's line. */
function failInBraces(at, message) {
  const start = openings.at(-1);
  if (at < input.length && !input.slice(start, at + 1).includes('\n')) fail(at, message);
  fail(start, `This ${input.slice(start, input.indexOf(OPEN, start) + 1)} is not closed properly. ${message}`);
}
}

File
  = Gap (Line Gap)* End

Gap "a gap"
  = (Blanks Comment? "\n")* (Blanks Comment? End)?

Comment
  = "//" [^\n]*

Line
  = !End LineStart content:Content Blanks LineEnd { Object.assign(line, content, { place: place(line.place.offset, offset() + text().trimEnd().length) }); }

LineStart
  = indent:Blanks {
      line = { kind: 'broken', indent, place: place(offset() + indent.length), children: [] };
      options.add(line);
    }

LineEnd
  = "\n"
  / End
  / "}" { fail(offset(), `This ${CLOSE} closes nothing. An argument is written \${name}. For the character itself, write \\${CLOSE}.`); }
  / "" { fail(offset(), 'Expected the end of the line.'); }

Content
  = Rule
  / &{ return state.spelling; } @(Argument / Doc / Since / Entry)
  / Meta

// Meta blocks

Meta
  = base:("base" Space)? "lang" Space id:$(Id (&"@" . [A-Za-z]+)?) Blanks "="? Blanks name:Rest {
      return { kind: 'lang', isBase: base !== null, id, name };
    }
  / "version" Assign version:VersionNumber { return { kind: 'version', version }; }
  / "author" Assign Rest { return { kind: 'author' }; }
  / "require" Space module:Id { return { kind: 'require', module }; }
  / "use" Space start:Here target:Id Blanks alias:Word? {
      return { kind: 'use', target, namePlace: place(start, start + target.length), alias };
    }
  / keyword:$(("messages" / "module") &(Blanks ("\n" / End))) { fail(offset(), `The name of the module goes on this line, as in: ${keyword} my-app`); }
  / spelling:ModuleKeyword Space name:Id { return { kind: 'module', name, spelling }; }
  / . { fail(offset(), 'Expected base lang, lang, version, author, require, use, a math rule, messages or module.'); }

ModuleKeyword
  = spelling:("messages" / "module") !WordCharacter { return (state.spelling = spelling); }

Assign
  = Blanks "=" Blanks
  / Space

// Math rules

Rule
  = "@@" predicates:Predicates { return { kind: 'restriction', predicates }; }
  / "@" name:$Word? predicates:Predicates { return { kind: 'rule', name, predicates }; }

Predicates
  = @(Blanks @Predicate)+ Blanks &("\n" / End)
  / (Blanks Predicate)* Blanks at:Here { fail(at, 'Expected a comparison, such as =1, <>0, >=2 or %10=3.'); }

Predicate
  = modulus:Modulus? comparator:("!=" { return '<>'; } / "<>" / "<=" / ">=" / "<" / ">" / "=") Blanks operand:Operand {
      return { modulus, comparator, operand };
    }

Modulus
  = "%" Blanks modulus:Operand Blanks {
      return Math.abs(modulus) || fail(offset(), 'There is no remainder of a division by 0.');
    }

Operand
  = Number
  / "" { fail(offset(), 'Expected a number.'); }

// Messages and their modifiers

Entry
  = EntryName EntrySeparator text:Literal { return { text }; }
  / [|!\\] { fail(offset(), 'A continuation line must follow a line of text.'); }
  / . { fail(offset(), 'Expected a message, a group, or a modifier that starts with $, * or ~.'); }

EntryName
  = flags:(@Word ":" &WordCharacter)* name:Path {
      Object.assign(line, { kind: 'entry', flags, name, namePlace: place(range().end - name.length, range().end) });
    }

EntrySeparator
  = &{ return state.spelling === 'module'; } Blanks "=" { line.hasEquals = true; }
  / ":"? Blanks &("\n" / End)
  / [ \t]
  / "=" { fail(offset(), 'Expected a space. Messages are written id= text only after a module line.'); }
  / "" { fail(offset(), 'Expected a space. An id holds only ASCII letters, digits, -, _ and dots.'); }

Argument
  = "$" Blanks start:Here name:Name Blanks type:Type? Blanks fallback:("=" Blanks @Value / BareDefault)? {
      return { kind: 'argument', name, namePlace: place(start, start + name.length), type, fallback };
    }

BareDefault
  = &WordCharacter rest:Rest {
      const value = /^(?:-?[\d.]+|true|false)$/.test(rest) ? rest : OPEN + rest + CLOSE;
      fail(offset(), `Expected the end of the line. A default is written = ${value}.`);
    }

Type
  = (WordCharacter / ":")+ { return { text: text(), place: here() }; }

Doc
  = "*" Blanks text:Rest { return { kind: 'doc', text }; }

Since
  = "~" Blanks version:VersionNumber { return { kind: 'since', version }; }

// Literals

Literal
  = Blanks pieces:(Text / Escape / Join / ArgumentUse / Reference / Span)* { return toParts(pieces); }

Text
  = ($[^\\#$%}\n]+ / [#$%] !"{")+ { return { kind: 'text', text: text(), place: here() }; }

Escape
  = "\\" character:[\\#$%}ns0.] { return { kind: 'text', text: ESCAPES[character] ?? character }; }
  / "\\" {
      fail(offset(), `Unknown escape. There are \\\\, \\#, \\$, \\%, \\${CLOSE}, \\n, \\s, \\0 and \\. only.`);
    }

Join
  = "\n" Gap Blanks mark:[|!\\] Blanks { return { kind: 'join', mark }; }

ArgumentUse
  = "$" Enter Blanks start:Here path:Id attributes:Attributes Leave {
      return { kind: 'argument', path, namePlace: place(start, start + path.length), attributes, place: here() };
    }

Reference
  = "#" Enter Blanks dynamic:("$" Blanks)? start:Here name:MessageName attributes:Attributes Leave {
      return { kind: 'reference', name, namePlace: place(start, start + name.length), isDynamic: dynamic !== null, attributes, place: here() };
    }

Span
  = "%" Enter Blanks name:Name (&[ \t\n\\#$%}] / End / Space) parts:Literal CloseText Leave {
      return { kind: 'span', name, parts, place: here() };
    }

Enter
  = "{" {
      options.enter(offset() - 1);
      openings.push(offset() - 1);
    }

Leave
  = "" {
      options.leave();
      openings.pop();
    }

CloseText
  = "}"
  / "" { failInBraces(offset(), `Expected ${CLOSE}.`); }

Attributes
  = @(Separator @Attribute)* Separator CloseAttributes

CloseAttributes
  = "}"
  / "" { failInBraces(offset(), `Expected ${CLOSE}, or an attribute such as name=${OPEN}text${CLOSE}.`); }

Separator
  = ([ \t,]+ / Join / "\n" Gap)*

Attribute
  = key:$("@" Word? / Path / ".") Blanks AttributeEquals value:Value {
      return { key, value, place: here() };
    }

AttributeEquals
  = "=" Blanks
  / &[{#$]
  / &{ return isBlank(input[offset() - 1]); } &((Path / ".") !(Blanks [={]))
  / "" { failInBraces(offset(), 'Expected = and the value of the attribute.'); }

Value
  = OpenValue parts:Literal CloseText {
      openings.pop();
      const isPadded = isBlank(input[offset() + 1]) || isBlank(input[range().end - 2]);
      return { kind: 'literal', parts, isPadded, place: here() };
    }
  / "#" !"{" name:MessageName {
      const reference = { kind: 'reference', name, namePlace: place(offset() + 1, range().end), isDynamic: false, attributes: [], place: here() };
      return { kind: 'literal', parts: [reference], isPadded: false, place: reference.place };
    }
  / number:Number !("."? WordCharacter) { return { kind: 'number', number, place: here() }; }
  / path:("$"? @Path / ".") { return { kind: 'path', path, place: here() }; }
  / "" { fail(offset(), `Expected a value: ${OPEN}text${CLOSE}, a number, #message or an argument.`); }

OpenValue
  = "{" { openings.push(offset()); }

// Tokens. Those that must be there fail by themselves, which keeps the parser from backtracking.

MessageName
  = $("."* Id)

Id
  = Path
  / Name

Name
  = Word
  / "" { fail(offset(), 'Expected a name, of ASCII letters, digits, - and _.'); }

Path
  = $(Word ("." Word)*)

Word
  = $WordCharacter+

WordCharacter
  = [A-Za-z0-9_-]

VersionNumber
  = $[A-Za-z0-9_.+-]+
  / "" { fail(offset(), 'Expected a version, such as 1.2.0.'); }

Number
  = "-"? [0-9]+ ("." [0-9]+)? {
      return Number.isFinite(Number(text())) ? Number(text()) : fail(offset(), 'This number is too large.');
    }

Rest
  = rest:$[^\n]* { return trimEnd(rest); }

Space
  = [ \t]+ &[^\n]
  / !WordCharacter { fail(offset(), 'Expected a space, and more after it.'); }

Blanks
  = $[ \t]*

Here
  = "" { return offset(); }

End
  = !.
