import { describeValue } from '../runtime/helpers/errors.js';
import { didYouMean, nearMissFinder } from './source/near-miss.js';

/** Throws an `OptionError` unless `value` suits the option called `name`. */
export type OptionRule = (value: unknown, name: string) => void;

/** A wrong call, as opposed to a fault in a grammar. */
export class OptionError extends TypeError {}

function show(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : describeValue(value);
}

export function satisfying(expected: string, holds: (value: unknown) => boolean): OptionRule {
  return (value, name) => {
    if (!holds(value)) throw new OptionError(`The option ${name} must be ${expected}, not ${show(value)}.`);
  };
}

export const BOOLEAN: OptionRule = satisfying('true or false', (value) => typeof value === 'boolean');
export const STRING: OptionRule = satisfying('a string', (value) => typeof value === 'string');

export const COUNT: OptionRule = satisfying(
  'a whole number of 1 or more',
  (value) => Number.isInteger(value) && (value as number) >= 1,
);

export function oneOf(choices: readonly string[]): OptionRule {
  return satisfying(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string));
}

export function listOf(rule: OptionRule): OptionRule {
  return (value, name) => {
    satisfying('an array', Array.isArray)(value, name);
    for (const [index, item] of (value as unknown[]).entries()) rule(item, `${name}[${index}]`);
  };
}

/** An object that may have any of these options. The outermost object has an empty name. */
export function objectOf(rules: Record<string, OptionRule>): OptionRule {
  return (value, name) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      throw new OptionError(
        `${name ? `The option ${name}` : 'The options'} must be an object, not ${show(value)}.`,
      );
    }
    for (const [key, entry] of Object.entries(value)) {
      const path = name ? `${name}.${key}` : key;
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
      if (!rule)
        throw new OptionError(
          `Unknown option ${path}.${didYouMean(nearMissFinder(Object.keys(rules))(key))}`,
        );
      if (entry !== undefined) rule(entry, path);
    }
  };
}
