const pluralRulesByTag: Record<string, Intl.PluralRules> = {};

export function pluralCategory(tag: string, number: number): string {
  // Without the second tag, a language that the engine lacks would get the rules of the machine's own.
  pluralRulesByTag[tag] ??= new Intl.PluralRules([tag, 'en'], { maximumFractionDigits: 20 });
  return pluralRulesByTag[tag].select(number);
}
