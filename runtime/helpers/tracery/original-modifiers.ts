// The modifiers as tracery-grammar has them, faults included.

export function originalA(text: string): string {
  return (/^(?![uU].[iI])[aeiouAEIOU]/s.test(text) ? 'an ' : 'a ') + text;
}

function endsInConsonantY(text: string): boolean {
  return text.endsWith('y') && !/[aeiou]/i.test(text.charAt(text.length - 2));
}

export function originalS(text: string): string {
  const last = text[text.length - 1];
  if (last === 's' || last === 'h' || last === 'x') return `${text}es`;
  return endsInConsonantY(text) ? `${text.slice(0, -1)}ies` : `${text}s`;
}

export function originalEd(text: string): string {
  if (endsInConsonantY(text)) return `${text.slice(0, -1)}ied`;
  return text.endsWith('e') || text.endsWith('y') ? `${text}d` : `${text}ed`;
}

export function originalFirstS(text: string): string {
  const space = text.indexOf(' ');
  return space < 0 ? `${originalS(text)} ` : originalS(text.slice(0, space)) + text.slice(space);
}

export function originalCapitalize(text: string): string {
  const code = text.charCodeAt(0);
  return (
    (code > 96 && code < 123 ? String.fromCharCode(code - 32) : text.charAt(0).toUpperCase()) + text.slice(1)
  );
}

export function originalCapitalizeAll(text: string): string {
  return text.replace(/(?<![A-Za-z\d])[a-z]/g, (letter) => letter.toUpperCase());
}
