// Zatlin. The shapes that the actions make are in ast.ts, and `options` is described in source/parse.ts.
{
const { place, fail } = options;
const here = () => place(offset(), range().end);

// A string may span lines, so a forgotten quote shows only later in its statement. This is where it opened.
let spanningQuote;

function failAtQuote(at, message) {
  const lookalike = input.slice(at).split('\n', 1)[0].search(/[“”„‟＂]/);
  if (lookalike >= 0) fail(at + lookalike, 'It does not close the string.');
  fail(at, message);
}

function blameSpanningQuote() {
  if (spanningQuote === undefined) return false;
  failAtQuote(spanningQuote, 'This " is not closed on its line, and what follows the next one is not valid.');
}

function failInStatement(at, message) {
  blameSpanningQuote();
  fail(at, message);
}
}

File
  = Gap (Statement Gap)* End

Gap
  = (&[ \t\n#] (Comment / .) / Blank)*

Comment
  = "#" [^\n]*

// The head is added first, so that a variable with a mistake in it is not also reported as unknown.
Statement
  = head:Head _ pattern:Compound StatementEnd {
      head.pattern = pattern;
      spanningQuote = undefined;
    }
  / !{ return blameSpanningQuote(); } &[|-] . { fail(offset(), `A pattern ends with its line, so a line cannot start with ${text()}.`); }

Head
  = MainHead / @VariableHead _ "="

MainHead
  = "%" {
      const head = { kind: 'main', name: 'main', place: here() };
      options.add(head);
      return head;
    }

VariableHead
  = name:Name {
      const head = { kind: 'definition', name, place: here() };
      options.add(head);
      return head;
    }

StatementEnd "the end of the statement"
  = ";" / &[\n#] / !.

Compound
  = pattern:Choice tail:(@Offset "-" _ @Choice SecondExclusion?)? {
      return tail ? { kind: 'exclusion', pattern, excluded: tail[1], place: place(tail[0]) } : pattern;
    }

SecondExclusion
  = &"-" { failInStatement(offset(), 'A pattern takes one exclusion. Join them with |, or write (a - b) - c.'); }

Choice
  = choices:Option|1.., "|" _| { return { kind: 'choice', options: choices, place: here() }; }

Option
  = start:StartBoundary? parts:(@Part _)+ end:EndBoundary? weight:(@Weight _)? {
      if (start) parts.unshift(start);
      if (end) parts.push(end);
      return { parts, weight: weight ?? 1, place: here() };
    }

StartBoundary
  = &"^" . _ { return { kind: 'boundary', edge: 'start' }; }

EndBoundary
  = &"^" . _ followed:(&["&(^A-Za-z_] { return true; })? {
      if (followed) failInStatement(offset(), 'A ^ can stand only at the start or the end of a sequence.');
      return { kind: 'boundary', edge: 'end' };
    }

Part
  = PartStart @(String / Variable / BackReference / Group)
  / &"'" . { failInStatement(offset(), 'A string is written in double quotes.'); }

PartStart "a pattern"
  = &["&(A-Za-z_]

String
  = &'"' . pieces:(Characters / Escape)* closed:(&'"' .)? {
      if (!closed) blameSpanningQuote() || failAtQuote(offset(), 'This " is never closed.');
      if (text().includes('\n')) spanningQuote ??= offset();
      return { kind: 'text', text: pieces.join(''), place: here() };
    }

Characters "text"
  = $[^"\\]+

Escape "an escape"
  = "\\" @["\\]
  / "\\u" digits:$[0-9A-Fa-f]|4| { return String.fromCharCode(Number.parseInt(digits, 16)); }
  / "\\" { failInStatement(offset(), 'The only escapes are \\", \\\\, and \\u with four hexadecimal digits.'); }

Variable
  = &[A-Za-z_] name:Name { return { kind: 'variable', name, place: here() }; }

BackReference
  = &"&" . position:Position { return { kind: 'back-reference', position, place: here() }; }

Group
  = &"(" start:Offset . &{ return options.enter(start); } _ @Compound &{ return options.leave(); } ")"

Name "the name of a variable"
  = $([A-Za-z_] [A-Za-z0-9_]*)

Position "the number of an earlier part"
  = [0-9]+ { return Number(text()); }

Weight "a weight"
  = ([0-9]+ ("." [0-9]*)? / "." [0-9]+) { return Number(text()); }

// All that JavaScript calls white space, less the line feed. A look-ahead keeps it out of what an error expects.
Blank
  = &[ \t\v\f\r\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff] .

_
  = Blank*

End "the end of the file"
  = !.

Offset
  = "" { return offset(); }
