/** The same for every letter case of a text, with `ß` as `SS`, and the four Turkish i's as one. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().replaceAll('I\u0307', 'I');
}
