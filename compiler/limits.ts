/** The figures past which the compiler, or an emitted module, refuses to go on. See docs/api.md. */
export const LIMITS = {
  sourceBytes: 16 * 1024 * 1024,
  nesting: 200,
  ruleChain: 1000,
  /** Emitted functions that are running at once. Engines overflow at about 10,000. */
  callDepth: 5000,
  textLength: 2 ** 24,
  expansions: 2 ** 24,
  /** A text costs a step for each this many characters. */
  charactersInStep: 16,
  defaultMaxSteps: 10_000_000,
  /** The parts of conditions that the proof for one locale may look at. */
  proofSteps: 40_000_000,
  /** The options of a rule that has fields, with those of the rules that it passes on. */
  rows: 1_000_000,
  dice: 1000,
  /** The ways that a listing follows. */
  defaultWays: 1_000_000,
} as const;

/** 16777216 becomes "16,777,216", without the start-up cost of `Intl`. */
export function figure(count: number | string): string {
  const digits = String(count);
  const lead = digits.length % 3 || 3;
  return digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, ',$&');
}
