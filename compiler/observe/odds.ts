/** The outcomes of one draw, likeliest first. Their chances add up to 1, less `failed` and what is not known. */
export interface Odds {
  count: number;
  chanceAt(rank: number): number;
  /** What the module is told. */
  indexAt(rank: number): number;
  rankOf?(index: number): number | undefined;
  failed?: number;
  /** What these are the rest of. */
  whole?: Odds;
}

export function evenOdds(count: number): Odds {
  return { count, chanceAt: () => 1 / count, indexAt: (rank) => rank };
}

export function weightedOdds(weights: readonly number[]): Odds {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const indexes = [...weights.keys()]
    .filter((index) => weights[index])
    .sort((a, b) => (weights[b] as number) - (weights[a] as number));
  const chances = indexes.map((index) => (weights[index] as number) / total);
  const ranks = new Map(indexes.map((index, rank) => [index, rank]));
  return {
    rankOf: (index) => ranks.get(index),
    count: indexes.length,
    chanceAt: (rank) => chances[rank] as number,
    indexAt: (rank) => indexes[rank] as number,
  };
}

/** What is left of `whole` without some of its indexes. It takes no longer for a larger whole. */
export function oddsWithout(whole: Odds, out: readonly number[]): Odds {
  const gone = out
    .flatMap((index) => (whole.rankOf ? (whole.rankOf(index) ?? []) : index))
    .sort((a, b) => a - b);
  const count = whole.count - gone.length;
  const rankInWhole = (rank: number): number => gone.reduce((at, each) => at + Number(each <= at), rank);
  let left = gone.reduce((rest, rank) => rest - whole.chanceAt(rank), 1);
  // Subtracting nearly all would leave only the rounding.
  if (left < 1e-3) {
    left = 0;
    for (let rank = 0; rank < count; rank++) left += whole.chanceAt(rankInWhole(rank));
  }
  return {
    count,
    chanceAt: (rank) => (left > 0 ? whole.chanceAt(rankInWhole(rank)) / left : 1 / count),
    indexAt: (rank) => whole.indexAt(rankInWhole(rank)),
    whole,
  };
}
