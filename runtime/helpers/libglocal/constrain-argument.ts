import { badArgument } from './bad-argument.js';

export function constrainArgument<Value>(
  value: Value,
  id: string,
  name: string,
  expected: string,
  holds: (value: Value) => boolean,
): Value {
  if (holds(value)) return value;
  throw badArgument(value, id, name, expected);
}
