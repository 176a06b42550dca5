/** One measured figure, with its target if it has one. */
export interface Row {
  workload: string;
  value: number;
  /** What the value is, such as "× as fast as tracery-grammar" or "bytes". */
  unit: string;
  atLeast?: number;
  atMost?: number;
  /** The raw measurements behind a ratio. */
  detail?: string;
}

export function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Row): boolean {
  return value >= atLeast && value <= atMost;
}

export function formatRow(row: Row): string {
  const { workload, value, unit, atLeast, atMost, detail = '' } = row;
  const target =
    atLeast !== undefined ? `at least ${atLeast}` : atMost !== undefined ? `at most ${atMost}` : '';
  const shown = value >= 100 ? Math.round(value) : Number(value.toPrecision(3));
  return `| ${workload} | ${shown} ${unit} | ${target}${meetsTarget(row) ? '' : ' **MISSED**'} | ${detail} |`;
}
