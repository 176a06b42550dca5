import type { Model, Observed, Trace } from '../compiler/tools.js';
import { observe, printable } from '../compiler/tools.js';
import type { Call } from './flags.js';
import { asJson } from './output.js';
import { painter } from './terminal.js';

const LONGEST_TEXT = 72;
/** Deeper nodes are indented no further, so that the output grows only as the trace does. */
const DEEPEST_INDENT = 40;

const paint = painter(process.stdout);

/** The output of `sample --trace`. `textsOf` makes the calls, and gives the texts that count. */
export function* traceLines(
  model: Model,
  options: Parameters<Observed['trace']>[0],
  textsOf: (generate: () => string) => Iterable<string>,
  { flags }: Call,
): Generator<string> {
  const { trace } = observe(model);
  const firstTraces = new Map<string, Trace>();
  function generate(): string {
    const found = trace(options);
    if (!firstTraces.has(found.text)) firstTraces.set(found.text, found);
    return found.text;
  }
  function* traces(): Generator<Trace> {
    for (const text of textsOf(generate)) {
      yield firstTraces.get(text) as Trace;
      firstTraces.delete(text);
    }
  }

  if (flags.json) {
    yield* asJson(traces());
    return;
  }
  let gap = '';
  for (const root of traces()) {
    yield `${gap}${root.text}\n`;
    yield* treeLines(root);
    gap = '\n';
  }
}

function* treeLines(root: Trace): Generator<string> {
  const pending = [{ node: root, own: '', below: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { rule, filename, line, text, children } = next.node;
    const gave = JSON.stringify(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text);
    yield `  ${paint('dim', next.own)}${paint('bold', printable(rule))} ${paint('cyan', `${printable(filename)}:${line}`)} ${printable(gave)}\n`;
    const indent = next.below.slice(-3 * DEEPEST_INDENT);
    for (const [i, node] of children.toReversed().entries()) {
      pending.push({
        node,
        own: indent + (i === 0 ? '└─ ' : '├─ '),
        below: indent + (i === 0 ? '   ' : '│  '),
      });
    }
  }
}
