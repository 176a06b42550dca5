import { generateError } from '../generate-error.js';

type MessageFunction = (args: unknown, options: unknown) => string;

export function findMessage(messages: Record<string, unknown>, id: string): MessageFunction {
  if (Object.hasOwn(messages, id)) return messages[id] as MessageFunction;
  throw generateError(
    'unknown-message',
    `There is no message ${String(id)}. An id starts with its module's name.`,
  );
}
