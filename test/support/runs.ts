/** fast-check's parameters: seeded and quick, unless FUZZ_FACTOR asks for more runs, or FUZZ_SEED for others. */
export function runs(count) {
  const { FUZZ_FACTOR = 1, FUZZ_SEED = 1 } = process.env;
  return { numRuns: count * Number(FUZZ_FACTOR), seed: Number(FUZZ_SEED) };
}
