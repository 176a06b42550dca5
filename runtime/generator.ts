export interface GenerateOptions {
  /** Returns numbers in [0, 1). The default is `Math.random`. */
  random?: (() => number) | undefined;
  locale?: string | undefined;
  maxSteps?: number | undefined;
}

/** An export of a compiled grammar, or any function like one. */
export interface TextGenerator<Context> {
  (context: Context, options?: GenerateOptions): string;
  readonly weight?: number;
  readonly combinations?: number;
}
