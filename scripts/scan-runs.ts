// For `$[a-z]+`, Peggy tests each character and keeps it in an array that nothing reads. This plugin has one sticky
// expression take the whole run, which is what most of a large grammar is.
import peggy, { type ast } from 'peggy';

const unit = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function scanRun(node: ast.Prefixed): void {
  const { expression: run, location } = node;
  if (run.type !== 'one_or_more' && run.type !== 'zero_or_more') return;
  const one = run.expression;
  if (one.type !== 'class' || one.unicode || one.ignoreCase) return;
  const parts = one.parts.map((part) => ([part].flat() as string[]).map(unit).join('-'));
  const code = `const run = /[${one.inverted ? '^' : ''}${parts.join('')}]*/y;
    run.lastIndex = peg$currPos; run.test(input); peg$currPos = run.lastIndex; return true;`;
  const elements = [
    ...(run.type === 'one_or_more' ? [{ ...one }] : []),
    { type: 'semantic_and', code, codeLocation: location, location },
    // This never matches. It lets an error say that the run could have gone on.
    { type: 'optional', expression: { ...one }, location },
  ];
  node.expression = { type: 'sequence', elements, location } as unknown as ast.Prefixed['expression'];
}

export const scanRuns: peggy.Plugin = {
  use({ passes }) {
    passes.transform.unshift((grammar) => peggy.compiler.visitor.build({ text: scanRun })(grammar));
  },
};
