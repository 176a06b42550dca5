// What waits leaves a gap in the text: U+FFFF, its number and a semicolon. A U+FFFF that is real text travels with a
// semicolon right after it, so it is never taken for a gap.

export function escapeGapSign<Text extends string | undefined>(text: Text): Text {
  return text?.replaceAll('\uffff', '\uffff;') as Text;
}

export function restoreGapSign(text: string): string {
  return text.replaceAll('\uffff;', '\uffff');
}
