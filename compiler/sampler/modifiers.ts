/** The built-in modifiers that take no parameters. */
export const MODIFIER_NAMES = [
  'a',
  's',
  'ed',
  'firstS',
  'capitalize',
  'capitalizeAll',
  'uppercase',
  'lowercase',
] as const;

export type ModifierName = (typeof MODIFIER_NAMES)[number];

export function isModifierName(name: string): name is ModifierName {
  return MODIFIER_NAMES.includes(name as ModifierName);
}

/** How `inspect` shows a modifier: `{pet}` becomes `{pet.s}`. */
export function labelModified(label: string, modifier: string): string {
  return label.replace(/\}?$/, (brace) => `.${modifier}${brace}`);
}
