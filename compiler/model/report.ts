import type { Diagnostic } from '../source/diagnostics.js';

/** What `inspect` finds out about a grammar. */
export interface Report extends ReportDetails {
  language: string;
  exports: ExportReport[];
  warnings: Diagnostic[];
}

export interface ExportReport {
  name: string;
  context: { name: string; type: string; required: boolean }[];
}

export interface ReportDetails {
  /** For grammars made of weighted choices. */
  rules?: RuleReport[];
  /** For grammars that are translated. */
  locales?: LocaleReport[];
}

export interface RuleReport {
  name: string;
  /** In decimal digits, since it may not fit a number. `null` if it is endless, or has over 10,000 digits. */
  combinations: string | null;
  /** `condition` is as it is written, with its `if`, or `else`. */
  options: { text: string; chance: number; condition?: string }[];
  /** There, and true, where gsubs, exclusions, decks or stored values make these figures only a guide. */
  isGuide?: boolean;
}

export interface LocaleReport {
  id: string;
  name: string;
  /** Message ids. */
  missing: string[];
  outdated: string[];
}
