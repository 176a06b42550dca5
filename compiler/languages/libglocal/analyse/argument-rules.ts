import type { Reporter } from '../../../source/diagnostics.js';
import type { LineOf } from '../ast.js';
import { reportChildren, reportMisplaced } from '../parse/outline.js';
import type { Message, Parameters, Type, Wording } from './catalog.js';
import { leafOf, typeName } from './catalog.js';

export function addRule(line: LineOf<'rule'>, type: Type, { rules }: Wording, reporter: Reporter): void {
  const leaf = leafOf(type);
  reportChildren(line, reporter);
  if (leaf.kind === 'int' || leaf.kind === 'float') {
    if (!rules.get(leaf)?.push(line)) rules.set(leaf, [line]);
  } else if (leaf.kind !== 'unknown') {
    reportMisplaced(line, `Math rules are for int and float, not ${typeName(type)}.`, reporter);
  }
}

/** Reads the `$` lines of a translation, which are there only to carry math rules. */
export function readTranslatedArguments(message: Message, wording: Wording, reporter: Reporter): void {
  // A local message that a translation made has no base to declare it, so each file that words it may do so.
  const mayRepeat = !message.original.file.isBase;

  function read(line: LineOf<'argument'>, parameters: Parameters): void {
    const type = parameters.resolve(line.name, line.namePlace)?.type;
    if (!type) {
      reporter.error(
        'unknown-argument',
        line.place,
        `${message.id} has no argument or field ${line.name} here.`,
      );
      return;
    }
    if (mayRepeat && line.type && line.type.text !== typeName(type)) {
      const text = `${line.name} has the type ${typeName(type)} where ${message.id} is first defined.`;
      reporter.error('wrong-type', line.type.place, text);
    }
    const declared = mayRepeat ? null : (line.type ?? line.fallback);
    if (declared) {
      const text = `A translation gives no type or default: write $${line.name} alone, or leave the line out.`;
      reporter.error('declaration-in-translation', declared.place, text);
    }

    const leaf = leafOf(type);
    if (leaf.kind === 'unknown') return;
    for (const child of line.children) {
      if (child.kind === 'rule') addRule(child, type, wording, reporter);
      else if (child.kind === 'argument' && leaf.kind === 'object') read(child, leaf.fields);
      else if (!mayRepeat) {
        reportMisplaced(child, 'In a translation, only @ rules and the fields of objects go here.', reporter);
      }
    }
  }

  if (message.declaredBy.entry.isBroken) return;
  for (const line of wording.entry.argumentLines) read(line, message.parameters);
}
