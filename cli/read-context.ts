import type { Field } from '../compiler/tools.js';
import { didYouMean, nearMissFinder, OptionError, readTyped } from '../compiler/tools.js';
import { painter, printNote } from './terminal.js';

/** The context that the `--set KEY=VALUE` flags give an export with these fields. */
export function readContext(settings: readonly string[], fields: readonly Field[]): Record<string, unknown> {
  return Object.fromEntries(
    settings.map((setting) => {
      const equals = setting.indexOf('=');
      if (equals < 1) throw new OptionError(`--set takes KEY=VALUE, not ${setting}.`);
      const key = setting.slice(0, equals);
      const field = fields.find(({ name }) => name === key);
      if (!field) {
        const hint = didYouMean(nearMissFinder(fields.map(({ name }) => name))(key));
        printNote(`${painter(process.stderr)('yellow', 'warning')}: The context has no key ${key}.${hint}`);
      }
      return [key, readValue(setting.slice(equals + 1), field)];
    }),
  );
}

function readValue(text: string, field: Field | undefined): unknown {
  if (!field) return text;
  try {
    return readTyped(text, field.type);
  } catch {
    throw new OptionError(`--set ${field.name} takes JSON, such as 3, true or ["a","b"], not ${text}.`);
  }
}
