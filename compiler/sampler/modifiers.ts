/** The built-in modifiers that take no parameters: the helper of each, and how many characters of lists gzip as it does. */
export const MODIFIERS = {
  a: { helper: 'withArticle', codeSize: 1000 },
  s: { helper: 'plural', codeSize: 2500 },
  ed: { helper: 'pastTense', codeSize: 3000 },
  firstS: { helper: 'pluralOfFirstWord', codeSize: 2500 },
  capitalize: { helper: 'capitalise', codeSize: 1000 },
  capitalizeAll: { helper: 'capitaliseAll', codeSize: 1000 },
  uppercase: { helper: 'upperCase', codeSize: 400 },
  lowercase: { helper: 'lowerCase', codeSize: 400 },
} as const;

export type ModifierName = keyof typeof MODIFIERS;

export const MODIFIER_NAMES = Object.keys(MODIFIERS) as ModifierName[];

export function isModifierName(name: string): name is ModifierName {
  return Object.hasOwn(MODIFIERS, name);
}

/** How `inspect` shows a modifier: `{pet}` becomes `{pet.s}`. */
export function labelModified(label: string, modifier: string): string {
  return label.replace(/\}?$/, (brace) => `.${modifier}${brace}`);
}
