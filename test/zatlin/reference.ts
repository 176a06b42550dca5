// The meaning of the patterns of arbitrary.ts, written as plainly as can be, to test the compiler against.

function* endsOfOptions(options, list, text, at) {
  for (const { parts, weight } of options) if (weight !== '0') yield* endsOfParts(parts, [], list, text, at);
}

function* endsOfParts(parts, matched, list, text, at) {
  const part = parts[matched.length];
  if (!part) return yield at;
  const wanted = 'echo' in part ? { text: matched[part.echo - 1] } : part;
  for (const end of new Set(endsOf(wanted, list, text, at))) {
    yield* endsOfParts(parts, [...matched, text.slice(at, end)], list, text, end);
  }
}

function endsOf(part, list, text, at) {
  if ('text' in part) return text.startsWith(part.text, at) ? [at + part.text.length] : [];
  if ('edge' in part) return at === (part.edge === 'start' ? 0 : text.length) ? [at] : [];
  if ('variable' in part) return endsOf(list[part.variable], list, text, at);
  const ends = [...new Set(endsOfOptions(part.options, list, text, at))];
  return ends.filter(
    (end) => !part.excluded || !finds({ options: part.excluded }, list, text.slice(at, end)),
  );
}

export function finds(pattern, list, text) {
  return Array.from({ length: text.length + 1 }).some((_, at) => endsOf(pattern, list, text, at).length > 0);
}

/** Draws a text, or throws where an exclusion gives up. */
export function draw(part, list, random) {
  if ('text' in part) return part.text;
  if ('edge' in part) return '';
  if ('variable' in part) return draw(list[part.variable], list, random);
  const weights = part.options.map(({ weight }) => Number(weight || 1));
  for (let attempt = 0; attempt < 100; attempt++) {
    const roll = weights.length > 1 ? random() * weights.reduce((a, b) => a + b) : 0;
    let sum = 0;
    const index = weights.findIndex((weight) => {
      sum += weight;
      return sum > roll;
    });
    const texts = [];
    for (const each of part.options[index].parts) {
      texts.push('echo' in each ? texts[each.echo - 1] : draw(each, list, random));
    }
    if (!part.excluded || !finds({ options: part.excluded }, list, texts.join(''))) return texts.join('');
  }
  throw new Error('Gave up.');
}
