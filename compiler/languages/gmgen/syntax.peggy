// One string of gmgen's JSON. The shapes that the actions make are in ast.ts. `options` is described in
// source/parse.ts and parse-template.ts.
{{
// Peggy needs the braces in an action to balance.
const [OPEN, CLOSE] = '{}';
}}

{
const { place, fail, warn, warnIfKey, form, readKeys, isKey } = options;
const here = () => place(offset(), range().end);

/** Tells of a full-width closer if there is one, since that is likely the cause. */
function blamed(start, closer) {
  const lookalike = input.indexOf(String.fromCharCode(closer.charCodeAt(0) + 0xfee0), start);
  return lookalike < 0 ? start : lookalike;
}

/** The place of `parts`, which start at `from`, if they are just the text that stands there. */
function plainPlace(parts, from) {
  const text = parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
  return text && input.startsWith(text, from) ? place(from, from + text.length) : undefined;
}

/** The spaces after a weight stay text. */
function option(written, weight) {
  const parts = weight?.spaces ? [...written, weight.spaces] : written;
  return { parts, weight: weight?.value ?? null, place: here() };
}
}

Start
  = &{ return form === 'list'; } @ListOption|1.., "|"|
  / &{ return form === 'option'; } parts:(!(Weight !.) @(Part / Stray / .))* weight:LastWeight? { return [option(parts, weight)]; }
  / parts:(Part / Stray / .)* { return [option(parts)]; }

ListOption
  = parts:(!(Weight ("|" / !.)) @(Part / Stray / [^|]))* weight:LastWeight? { return option(parts, weight); }

SetOption
  = parts:(!(Weight ([|}] / !.)) @(Part / [^|}]))* weight:LastWeight? { return option(parts, weight); }

Weight
  = ":" value:Integer spaces:$[ \t]* { return { value, spaces }; }

LastWeight
  = weight:Weight {
      const [, words, time] = /(?:^|([^\d|\x7b]))([012]?\d:[0-5]\d)\s*$/.exec(input.slice(Math.max(0, offset() - 3), range().end)) ?? [];
      if (time && (words === ' ' || /:(0.|15|45)/.test(time))) {
        warn(offset(), `In ${time}, what follows the colon is a weight. For a time, write \\: in place of the colon.`);
      }
      return weight;
    }

Integer
  = digits:$[0-9]+ { return Math.min(Number(digits), Number.MAX_SAFE_INTEGER); }

Part
  = $[^{}|()%@^`\\:]+
  / Escape
  / "^" { return { kind: 'caret', place: here() }; }
  / Selection
  / Directive
  / Unfinished
  / Slip
  / "@" name:Name {
      if (/\w/.test(input.charAt(offset() - 1)) && /^\.\w/.test(input.slice(range().end, range().end + 2))) {
        warnIfKey(name, offset(), `This looks like an address, but @${name} reads the key ${name}. A backtick before the @ makes it text.`);
      }
      return { kind: 'bare', name, stemPlace: place(offset() + 1, offset() + 1 + name.split('-', 1)[0].length), place: here() };
    }

Escape
  = "`" text:$.? { return { kind: 'escaped', text }; }
  / "\\:" { return ':'; }

Stray
  = "}" { warn(offset(), `This ${CLOSE} closes nothing, so it is dropped. A backtick before it makes it text.`); return ''; }

// Selections

Selection
  = Keys / Set / Compose

Keys
  = "%" between:$[^%]+ "%" &{ return readKeys(between); } {
      let from = offset() + 1;
      const keys = readKeys(between).map(({ name, weight, length }) => {
        from += length + 1;
        return { name, weight, place: place(from - length - 1, from - length - 1 + name.length) };
      });
      return { kind: 'keys', options: keys, place: here() };
    }

Set
  = "{" Enter choices:SetOption|1.., "|"| Leave closed:"}"? {
      if (!closed) warn(blamed(offset(), CLOSE), `${OPEN} is never closed with ${CLOSE}, so it closes at the end of the string.`);
      return { kind: 'set', options: choices, namePlace: plainPlace(choices[0].parts, offset() + 1), place: here() };
    }

Compose
  = "@compose" parts:Parentheses { return { kind: 'compose', parts, namePlace: plainPlace(parts, offset() + '@compose('.length), place: here() }; }

Parentheses
  = "(" Enter parts:(Inner / !Straddling @Part / [^)}])* Leave closed:")"? {
      if (!closed) fail(blamed(offset(), ')'), '( is never closed with ). A backtick before a sign makes it text.');
      return parts.flat();
    }

Inner
  = parts:Parentheses { return ['(', ...parts, ')']; }

// In `@repeat:2(5%)%unit%`, the first two signs enclose no key.
Straddling
  = "%" between:$[^%]+ "%" &{ return between.includes(')') && !isKey(between); }

// Directives

Directive
  = "@repeat:" count:Integer parts:Parentheses { return { kind: 'repeat', count, parts, place: here() }; }
  / "@pct" percent:$([0-9]+ ("." [0-9]+)? / "." [0-9]+) body:Body {
      return { kind: 'chance', percent: Number(percent), body, place: here() };
    }
  / "@" negated:"!"? "if:" differs:"!"? start:Here name:TestedKey value:("=" @TestedValue)? body:Body {
      return { kind: 'condition', name, namePlace: place(start, start + name.length), value, differs: !!differs, negated: !!negated, body, place: here() };
    }
  / "@" name:Name body:Selection {
      options.assigns(name, here());
      return { kind: 'assign', name, namePlace: place(offset() + 1, offset() + 1 + name.length), body, place: here() };
    }

// The inner part is optional so that each Enter has its Leave.
Body
  = Selection
  / &"@" Enter body:Directive? Leave &{ return body; } { return body; }

TestedKey
  = name:$[^={}|%@^`]+ &{ return !/\s/.test(name) || isKey(name); } { return name; }

TestedValue
  = characters:("`" @. / "\\" @":" / [^{}|%@\n])* { return characters.join(''); }

// Letters of any script, without Unicode's tables, which differ between machines.
Name
  = $[A-Za-z0-9_\-\u00c0-\u1fff\u3040-\ud7ff\uf900-\ufdcf]+

Unfinished
  = ("@" "!"? "if" (":" "!"? Name ("=" Name)?)? / "@repeat" (":" [0-9]+)? / "@compose" / "@pct" [0-9]+) [：（｛％＝] {
      fail(range().end - 1, 'A directive is written in ASCII.');
    }
  / ("@" "!"? "if:" / "@repeat:" / "@pct" &("."? [0-9])) {
      warn(offset(), 'This is text, since it is no whole directive such as @if:key{…}, @pct50{…} or @repeat:2(…).');
      return text();
    }

// It warns and then fails, so that the text is read as it would be without it.
Slip
  = start:Here "%" name:Name &{ warnIfKey(name, start, `This is text, since no % closes it. The key is read with %${name}%.`); }
  / start:Here "@repeat(" &{ warn(start, 'This is no whole directive. It is written @repeat:2(…).'); }
  / start:Here ":" [0-9]* "." [0-9]+ [ \t]* ([|}] / !.) &{
      if (!/\d/.test(input.charAt(start - 1))) warn(start, 'A weight here is a whole number, so this is text. Write \\: to say so.');
    }

Enter
  = start:Here &{ return options.enter(start - 1); }

Leave
  = &{ return options.leave(); }

Here
  = "" { return offset(); }
