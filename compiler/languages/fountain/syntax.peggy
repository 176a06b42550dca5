// Fountain. The shapes that the actions make are in ast.ts, and `options` is described in source/parse.ts.
{{
// Peggy needs the braces in an action to balance.
const [OPEN, CLOSE] = '{}';
const CLOSER = { '(': ')', [OPEN]: CLOSE };

/** Spreads out the groups that have one alternative, and joins terminals that touch. */
function flatten(parts) {
  const terms = [];
  for (const term of parts.flat()) {
    const last = terms.at(-1);
    if (term.kind === 'terminal' && last?.kind === 'terminal') last.text += term.text;
    else terms.push(term);
  }
  return terms;
}
}}

{
const { place } = options;
const here = () => place(offset(), range().end);

// A string may span lines, so a lost quote shows only further on. This is where one was likely lost.
let lostQuote;

function fail(at, message) {
  if (lostQuote !== undefined) options.fail(lostQuote, 'This quote is not closed on its line.');
  options.fail(at, message);
}
}

File
  = _ (Production _)* End

// The name is added first, so that a production with a mistake in it is not also reported as unknown.
Production
  = production:Head _ parameters:Variables? _ marks:(@Mark _)* "::=" _ body:Alternatives? ProductionEnd {
      production.definition = {
        parameters: parameters ?? [],
        backtracks: marks.includes('(*)'),
        isOrdered: marks.includes('(!)'),
        body: body ?? [],
      };
      lostQuote = undefined;
    }
  / &{ return lostQuote !== undefined; } . { fail(); }

Head
  = name:Name {
      const production = { name, place: here() };
      options.add(production);
      return production;
    }

Mark
  = "(*)"
  / "(!)"

ProductionEnd
  = _ ";"
  / &(_ (NextProduction / !.)) { fail(offset(), 'Expected ";" at the end of the production.'); }

NextProduction
  = Name _ Variables? _ (Mark _)* "::="

Alternatives
  = alternatives:Alternative|1.., _ "|" _| {
      if (alternatives.length === 1) return alternatives[0].terms;
      return [{ kind: 'choice', alternatives, place: here() }];
    }

Alternative
  = parts:Term|1.., _| { return { terms: flatten(parts), place: here() }; }

Term
  = text:(String / Character) { return { kind: 'terminal', text, place: here() }; }
  / Constraint
  / Call
  / Group
  / &"'" . { fail(offset(), 'A string is written in double quotes.'); }

Call
  = !NextProduction name:Name values:(_ @Variables)? {
      return { kind: 'call', name, arguments: values ?? [], place: here() };
    }

Variables
  = &("<" !".") . _ @Argument|.., _ "," _| _ ">"

Argument
  = Variable
  / &[-0-9"] { fail(offset(), 'Only variables go between < and >. Give one this value first, as in <. n = 3 .>.'); }

Group
  = start:Offset opener:Opener &{ return options.enter(start); }
    _ body:Alternatives? &{ return options.leave(); } &{ return body !== null; }
    _ closer:GroupEnd {
      if (closer !== CLOSER[opener]) fail(start, `This ${opener} has no closing ${CLOSER[opener]}.`);
      return opener === '(' ? body : { kind: 'loop', body, place: place(start) };
    }

Opener "a group in ( ) or { }"
  = "(" / "{"

GroupEnd "a closing bracket"
  = ")"
  / "}"
  / &(";" / NextProduction / !.)

Constraint
  = "<." _ variable:Variable _ operator:Operator _ operand:(Variable / Literal) _ ".>" {
      return { kind: 'constraint', variable: variable.name, variablePlace: variable.place, operator, operand, place: here() };
    }

Operator "an operator (=, +=, -=, <, <=, > or >=)"
  = "=" / "+=" / "-=" / "<=" / ">=" / "<" / ">"

Literal
  = value:(Integer / String) { return { kind: 'literal', value }; }

Integer "an integer"
  = "-"? [0-9]+ {
      const value = Number(text());
      return Number.isSafeInteger(value) ? value : fail(offset(), 'An integer must lie within ±9,007,199,254,740,991.');
    }

String "a string"
  = '"' content:$[^"]* '"' {
      const next = input.charAt(range().end);
      if (content.includes('\n') && (content.includes('::=') || /[^\s;|)]/.test(next) && next !== CLOSE)) lostQuote ??= offset();
      return content;
    }
  / '"' content:$[^\n“”]* {
      const end = range().end;
      fail(/[“”]/.test(input.charAt(end)) ? end : offset(), 'This string is never closed.');
    }

Character
  = &"#" . code:Integer {
      if (code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
      fail(offset(), `No character has the code point ${code}. They run from 0 to 1114111, less the surrogates 55296 to 57343.`);
    }

Name "the name of a production (with a capital first letter)"
  = $(Plain [\p{Lu}\p{Lt}]u NameRest)

Variable "a variable (with a small first letter)"
  = Plain [\p{Ll}]u NameRest { return { kind: 'variable', name: text(), place: here() }; }

NameRest
  = (Plain [\p{L}\p{M}\p{N}_]u)*

// Full-width letters and digits are left to the error about look-alikes.
Plain
  = ![\uff01-\uff5e]

_ "white space"
  = ([ \t\n\f\v]+ / "//" [^\n]*)*

End "the end of the file"
  = !.

Offset
  = "" { return offset(); }
