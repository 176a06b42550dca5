import { foldCase } from '../../../../runtime/helpers/capitals.js';
import { LIMITS } from '../../../limits.js';
import type { Job } from '../../../model/job.js';
import { NameTable } from '../../../model/names.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Line, LineOf } from '../ast.js';
import { plainText } from '../ast.js';
import { isBroken, reportChildren, reportMisplaced } from '../parse/outline.js';
import { addRule } from './argument-rules.js';
import { attributesOf } from './attributes.js';
import type { Parameter, Parameters, Type, Wording } from './catalog.js';
import { anyString, leafOf, typeName } from './catalog.js';
import { readPattern } from './pattern.js';

const TYPE_NAMES = ['string', 'int', 'float', 'bool', 'object'];
const findTypeName = nearMissFinder(TYPE_NAMES);

/** The arguments that the `$` lines of a new message declare. Their math rules go to `wording`. */
export function declareParameters(wording: Wording, job: Job): Parameters {
  const { reporter } = job;
  function declare(lines: readonly LineOf<'argument'>[], depth: number): Parameters {
    const parameters = new NameTable<Parameter>('argument', job).describedBy(({ type }) => {
      const leaf = leafOf(type);
      return {
        type: typeName(type),
        attributes: attributesOf(type, false),
        members: leaf.kind === 'object' ? leaf.fields : undefined,
      };
    });
    for (const line of lines) {
      const { name, place, fallback } = line;
      const type = readType(line, depth);
      const isComposite = type.kind === 'list' || type.kind === 'object';
      if (fallback && isComposite) {
        reporter.error(
          'bad-default',
          fallback.place,
          `An argument of the type ${typeName(type)} has no default.`,
        );
      }
      const isRequired =
        type.kind === 'object' ? [...type.fields.values()].some((field) => field.isRequired) : !fallback;
      parameters.noteDefinition(name, line.namePlace);
      if (parameters.has(name)) reporter.error('duplicate-argument', place, `${name} is declared twice.`);
      else parameters.set(name, { name, place, type, fallback: isComposite ? null : fallback, isRequired });
    }
    return parameters;
  }

  function readType(line: LineOf<'argument'>, outerDepth: number): Type {
    const fieldLines = line.children.filter((child) => child.kind === 'argument');
    const { text, place } = line.type ?? {
      text: fieldLines.length > 0 ? 'object' : 'string',
      place: line.place,
    };
    const flags = text.split(':');
    const name = flags.pop() as string;
    const depth = outerDepth + flags.length + Number(name === 'object');
    if (depth > LIMITS.nesting) {
      reporter.error('nesting-too-deep', place, `Types nest deeper than the limit of ${LIMITS.nesting}.`);
      return { kind: 'unknown' };
    }
    if (!TYPE_NAMES.includes(name) || flags.some((flag) => flag !== 'list')) {
      const fix = suggestion(name, findTypeName(name));
      const hint = fix ? '' : ` There are ${TYPE_NAMES.join(', ')} and list:TYPE.`;
      reporter.error('unknown-type', place, `Unknown type ${text}.${hint}`, fix);
      return { kind: 'unknown' };
    }
    if (name === 'object' && fieldLines.length === 0 && !line.children.some(isBroken)) {
      reporter.error('empty-object', place, `The object ${line.name} needs at least one $field under it.`);
    }

    let type: Type = name === 'object' ? { kind: name, fields: declare(fieldLines, depth) } : scalar(name);
    for (const _ of flags) type = { kind: 'list', item: type };
    for (const child of line.children) {
      if (child.kind === 'rule') addRule(child, type, wording, reporter);
      else if (child.kind !== 'argument' || name !== 'object') constrain(type, child, reporter);
    }
    if (type.kind === 'list' && (type.min ?? 0) > (type.max ?? Infinity)) {
      reporter.error('bad-constraint', line.place, `The min of ${line.name} is above its max.`);
    }
    return type;
  }

  return declare(wording.entry.argumentLines, 0);
}

function scalar(name: string): Type {
  if (name === 'int' || name === 'float') return { kind: name, restrictions: [] };
  return name === 'bool' ? { kind: name } : anyString();
}

/** `min` and `max` are about a list itself, and the other constraints about what it holds. */
function constrain(type: Type, line: Line, reporter: Reporter): void {
  const leaf = leafOf(type);
  const keyword = line.kind === 'entry' && line.flags.length === 0 ? line.name : '';
  const text = line.kind === 'entry' && line.text?.length ? plainText(line.text) : undefined;
  const refuse = (message: string): void => reporter.error('bad-constraint', line.place, message);
  if (isBroken(line)) return;

  if (line.kind === 'restriction' && (leaf.kind === 'int' || leaf.kind === 'float')) {
    for (const predicate of line.predicates) leaf.restrictions.push(predicate);
  } else if (type.kind === 'list' && (keyword === 'min' || keyword === 'max')) {
    if (/^\d{1,15}$/.test(text ?? '')) type[keyword] = Number(text);
    else refuse(`${keyword} takes a whole number.`);
  } else if (leaf.kind === 'string' && ['enum', 'ienum', 'pattern'].includes(keyword)) {
    if (text === undefined) refuse(`${keyword} takes plain text, with no argument, reference or span in it.`);
    else if (keyword === 'enum') leaf.enums.add(text);
    else if (keyword === 'ienum') leaf.ienums.set(foldCase(text), text);
    else leaf.patterns.push(readPattern(text, line.place, reporter));
  } else {
    reportMisplaced(line, `Under an argument of the type ${typeName(type)} ${whatFits(type)}.`, reporter);
    return;
  }
  reportChildren(line, reporter);
}

function whatFits(type: Type): string {
  const numbers = ['@ rules', '@@ rules'];
  const byKind = {
    string: ['enum', 'ienum', 'pattern'],
    int: numbers,
    float: numbers,
    object: ['$fields'],
    bool: [],
    unknown: [],
  };
  const fitting = [...byKind[leafOf(type).kind], ...(type.kind === 'list' ? ['min', 'max'] : [])];
  return fitting.length > 0 ? `go only: ${fitting.join(', ')}` : 'goes nothing';
}
