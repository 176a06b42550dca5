const pluralRulesByTag: Record<string, Intl.PluralRules[]> = {};

/** `rpad` is how many decimal places are shown at least, since "1.0" may take another form than "1". */
export function pluralCategory(tag: string, number: number, rpad = 0): string {
  pluralRulesByTag[tag] ??= [];
  const byPlaces = pluralRulesByTag[tag];
  // Without the second tag, a language that the engine lacks would get the rules of the machine's own.
  byPlaces[rpad] ??= new Intl.PluralRules([tag, 'en'], {
    minimumFractionDigits: Math.min(rpad, 20),
    maximumFractionDigits: 20,
  });
  return byPlaces[rpad].select(number);
}
