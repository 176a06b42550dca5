import { baseName } from '../source/source-file.js';
import { isAnyIdentifier } from './literals.js';
import { RESERVED } from './names.js';

/** What a page ignores, turns into text or acts on when it is assigned, and what emitted code or a page cannot lose. */
const TAKEN =
  `caches closed console crypto document event frames history length localStorage location name navigator
  onerror onload opener origin parent performance phrasemill screen self status top window Array BigInt Boolean Date
  Error Function Intl JSON Map Math Number Promise RegExp Set String Symbol WeakMap WeakSet`.split(/\s+/);

export function isFreeGlobal(name: unknown): boolean {
  return (
    typeof name === 'string' && isAnyIdentifier(name) && !RESERVED.includes(name) && !TAKEN.includes(name)
  );
}

/** The global of a script that is given no name: `inn-signs.phr` defines `inn_signs`, and `name.phr` `name_`. */
export function globalNameOf(filename: string): string {
  const stem = baseName(filename)
    .replace(/\.[^.]*$/, '')
    .replace(/[^\p{ID_Continue}$]+/gu, '_');
  const name = isAnyIdentifier(stem) ? stem : `_${stem}`;
  return isFreeGlobal(name) ? name : `${name}_`;
}
