import type { Reporter } from '../../../source/diagnostics.js';
import type { Choice } from '../ast.js';

export function reportBadBackReferences({ options }: Choice, reporter: Reporter): void {
  for (const { parts } of options) {
    for (const [earlier, part] of parts.entries()) {
      if (part.kind !== 'back-reference' || (part.position >= 1 && part.position <= earlier)) continue;
      const allowed = earlier === 0 ? 'there is none' : `that is &1${earlier > 1 ? ` to &${earlier}` : ''}`;
      const message = `Zatlin 1105: A back-reference must name an earlier part of its own sequence. Here ${allowed}.`;
      reporter.error('bad-back-reference', part.place, message);
    }
  }
}
