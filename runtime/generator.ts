export interface GenerateOptions {
  /** Returns numbers in [0, 1). The default is `Math.random`. */
  random?: (() => number) | undefined;
  locale?: string | undefined;
  maxSteps?: number | undefined;
  /** At first {}. A grammar's decks carry on in it from call to call. */
  memory?: object | undefined;
  /** For Tracery: the modifiers that are not built in. */
  modifiers?: Record<string, ((text: string, ...parameters: string[]) => string) | undefined> | undefined;
}

/** An export of a compiled grammar, or any function like one. */
export interface TextGenerator<Context> {
  (context: Context, options?: GenerateOptions): string;
  readonly weight?: number;
  readonly combinations?: number;
}

/**
 * In types only: the emitted types mark an export that reaches a `@context` rule with `needsState`. It is a mark, and
 * not told from the context's keys, so that code which is generic in the context may leave it out.
 */
export interface NeedsNoState {
  readonly needsState?: never;
}
