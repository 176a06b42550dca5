import { generateError } from '../errors.js';

/** The engines that games embed often have no `Intl`, or only a part of it. */
export function requireIntl(part: string, attribute: string): void {
  if (typeof Intl === 'object' && part in Intl) return;
  throw generateError(
    'no-intl',
    `${attribute} needs Intl.${part}, which this JavaScript engine does not have.`,
  );
}
