// A Lua pattern, over code points. The shapes that the actions make are in pattern.ts.
{{
const MOST_CAPTURES = 32;

const character = (c) => ({ kind: 'range', from: c, to: c });
const escaped = (c) => (/[acdglpstuwxzACDGLPSTUWXZ]/.test(c) ? { kind: 'class', letter: c } : character(c));
const setOf = (member) => ({ negated: false, members: [member] });

// Lua first finds where a set ends and only then reads its members, so `[a-%]]` holds the range from a to %.
const membersOf = (body) =>
  [...body.matchAll(/%(.)|(.)-(.)|(.)/gsu)].map(([, afterPercent, from, to, single]) =>
    afterPercent ? escaped(afterPercent) : from ? { kind: 'range', from, to } : character(single),
  );
}}

{
const { fail } = options;
const open = [];
let captures = 0;

function nextCapture() {
  return ++captures <= MOST_CAPTURES ? captures : fail(offset(), `A pattern has a limit of ${MOST_CAPTURES} captures.`);
}
}

Pattern
  = anchor:"^"? items:Item* {
      if (input === '') fail(0, 'The pattern of a gsub cannot be empty.');
      if (open.length > 0) fail(open.at(-1).offset, 'This ( is never closed. Write %( for the character itself.');
      return { anchoredAtStart: anchor !== null, items };
    }

Item
  = "()" { return { kind: 'position', capture: nextCapture() }; }
  / "(" {
      open.push({ kind: 'open', capture: nextCapture(), offset: offset() });
      return open.at(-1);
    }
  / ")" {
      if (open.length === 0) fail(offset(), 'This ) closes nothing. Write %) for the character itself.');
      return { kind: 'close', capture: open.pop().capture };
    }
  / "$" !. { return { kind: 'end' }; }
  / "%b" first:Character last:Character { return { kind: 'balanced', open: first, close: last }; }
  / "%b" { fail(offset(), '%b needs two characters after it, as in %b().'); }
  / "%f" set:Set { return { kind: 'frontier', set }; }
  / "%f" { fail(offset(), '%f needs a set after it, as in %f[%a].'); }
  / "%" digit:[0-9] {
      const capture = Number(digit);
      if (capture < 1 || capture > captures || open.some((item) => item.capture === capture)) {
        fail(offset(), `%${digit} refers to no capture that is closed before it.`);
      }
      return { kind: 'back-reference', capture };
    }
  / set:Single quantifier:$[*+?-]? { return { kind: 'single', set, quantifier }; }

Single
  = "." { return { negated: true, members: [] }; }
  / Set
  / "%" c:Character { return setOf(escaped(c)); }
  / "%" { fail(offset(), 'A pattern cannot end in %. Write %% for the character itself.'); }
  / c:Character { return setOf(character(c)); }

// The first member may be a ].
Set
  = "[" negated:"^"? body:$(SetPart (!"]" SetPart)*) "]" { return { negated: negated !== null, members: membersOf(body) }; }
  / "[" { fail(offset(), 'This [ is never closed. Write %[ for the character itself.'); }

SetPart
  = "%"? Character

Character
  = $([\ud800-\udbff] [\udc00-\udfff] / .)
