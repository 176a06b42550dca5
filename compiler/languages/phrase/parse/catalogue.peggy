// A gettext catalogue. The shapes that the actions make are in catalogue.ts.
{{
const ESCAPES = { n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v' };

// The comments before an obsolete entry are its own.
function isFuzzy(comments) {
  const own = comments.slice(comments.findLastIndex((line) => line.startsWith('#~')) + 1);
  return own.some((line) => /^#[,!](?:.*[\s,])?fuzzy(?:[\s,]|$)/.test(line));
}
}}

{
const { fail } = options;
const piece = (text) => ({ text, offset: offset(), end: range().end });

// The bytes of one character may lie in two strings, so a run is decoded only once the strings are joined.
function withBytesDecoded(pieces) {
  const done = [];
  for (let i = 0; i < pieces.length; ) {
    const [first, bytes] = [pieces[i], []];
    while (pieces[i]?.byte !== undefined) bytes.push(pieces[i++].byte);
    if (bytes.length === 0) {
      done.push(pieces[i++]);
      continue;
    }
    const text = options.decodeBytes(bytes) ?? fail(first.offset, "These bytes are no text in the catalogue's charset.");
    done.push({ text, offset: first.offset, end: pieces[i - 1].end });
  }
  return done;
}
}

File
  = _ entries:Entry* Comment* (End / StrayString) { return entries.filter((entry) => entry); }

StrayString
  = '"' { fail(offset(), 'This string has no msgid or msgstr before it.'); }

// A plural entry has no one translation, and is never a rule.
Entry
  = comments:Comment* entry:(Domain / Message) { return entry && { ...entry, isFuzzy: isFuzzy(comments) }; }

Domain
  = &"d" "domain" _ Strings { return null; }

Message
  = ("msgctxt" _ Strings Comment*)? "msgid" _ id:Strings Comment* translation:(Plural / Singular) {
      return translation && { id, translation };
    }

Singular
  = "msgstr" _ @Strings

Plural
  = "msgid_plural" _ Strings ("msgstr" _ "[" _ [0-9]+ _ "]" _ Strings)+ { return null; }

Strings
  = strings:String+ {
      return { pieces: withBytesDecoded(strings.flatMap(({ pieces }) => pieces)), closing: strings.at(-1).closing };
    }

String
  = Quote pieces:(Plain / Byte / Escape)* closing:(Quote { return offset(); })? gap:$_ {
      if (closing === null) fail(offset(), 'This string is not closed on its line.');
      if (!gap.includes('\n') && !/^(?:["#]|msg|$)/.test(input.slice(range().end, range().end + 3))) {
        fail(closing, 'This quote ends the string. A quote inside one is written \\".');
      }
      return { pieces, closing };
    }

Quote "a string"
  = '"'

Plain
  = [^"\\\n]+ { return piece(text()); }

Byte
  = byte:ByteValue { return { byte, offset: offset(), end: range().end }; }

// As in C, \x takes every digit that follows, and the last two count.
ByteValue
  = "\\" digits:$[0-7]|1..3| { return parseInt(digits, 8); }
  / "\\x" digits:$[0-9A-Fa-f]+ { return parseInt(digits.slice(-2), 16); }

Escape
  = "\\" letter:[ntrabfv"'?\\] { return piece(ESCAPES[letter] ?? letter); }
  / "\\\n" { return piece(''); }
  / "\\" { fail(offset(), 'This is no escape of a catalogue. A backslash is written \\\\.'); }

Comment "a comment"
  = @$("#" [^\n]*) _

_ "a space"
  = [ \t\n\f\v]*

End "the end of the file"
  = !.
