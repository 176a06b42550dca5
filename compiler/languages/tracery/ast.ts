import type { Place } from '../../source/source-file.js';

/** One member of the JSON object. Its place is that of its name. */
export interface Definition extends Name {
  options: Option[];
  isDeck: boolean;
  /** What would make the original throw. It is an error only where the start reaches it. */
  faults: Fault[];
}

export interface Fault {
  code: string;
  place: Place;
  message: string;
}

export interface Option {
  parts: Part[];
  place: Place;
}

export interface Name {
  name: string;
  place: Place;
}

export type Part = string | Tag | Action;

/** `#[action]name.modifier#`. Its place is that of the name. */
export interface Tag extends Name {
  kind: 'tag';
  /** A tag with no name reads the symbol `undefined`. */
  isNameless: boolean;
  /** Whether it is prose that a lost `#`, which has its own warning, has made a tag of. */
  isEcho: boolean;
  actions: Action[];
  modifiers: Modifier[];
}

export interface Modifier extends Name {
  parameters: string[];
}

export type Action = Push | Pop | Run;

/** `[name:one,two]` */
export interface Push extends Name {
  kind: 'push';
  values: Part[][];
}

/** `[name:POP]` */
export interface Pop extends Name {
  kind: 'pop';
}

/** `[#name#]`, which is expanded for its pushes and pops. */
export interface Run {
  kind: 'run';
  parts: Part[];
  place: Place;
}

/** Every tag and action of a definition, each before those inside it. */
export function constructsOf({ options }: Definition): (Tag | Action)[] {
  const found: (Tag | Action)[] = [];
  function visit(part: Part): void {
    if (typeof part === 'string') return;
    found.push(part);
    if (part.kind === 'tag') part.actions.forEach(visit);
    else if (part.kind === 'push') part.values.flat().forEach(visit);
    else if (part.kind === 'run') part.parts.forEach(visit);
  }
  for (const { parts } of options) parts.forEach(visit);
  return found;
}
