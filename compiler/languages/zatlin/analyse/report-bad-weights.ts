import type { Reporter } from '../../../source/diagnostics.js';
import type { Choice } from '../ast.js';

export function reportBadWeights({ options, place }: Choice, reporter: Reporter): void {
  const total = options.reduce((sum, { weight }) => sum + weight, 0);
  if (total === 0) {
    reporter.error('zero-weight', place, 'Zatlin 1104: The weights here add up to 0.');
  } else if (!Number.isFinite(total)) {
    const message = 'The weights here add up to more than the limit of 1.79 × 10^308.';
    reporter.error('weight-too-large', place, message);
  }
}
