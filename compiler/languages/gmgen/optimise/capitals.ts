import { capitaliseFirst, capitaliseWords } from '../../../../runtime/helpers/capitals.js';
import type { Tuning } from '../../../sampler/optimise/edits.js';
import { whereSettled } from '../../../sampler/optimise/edits.js';
import type { Custom } from '../../../sampler/tree.js';
import { childrenOf } from '../../../sampler/tree.js';
import type { Capitals } from '../analyse/expression.js';
import type { GmgenGrammar } from '../analyse/index.js';
import type { Operation } from '../analyse/rules.js';

const BY_CARETS = [capitaliseFirst, capitaliseWords];
const upperCase = (text: string): string => text.toUpperCase();

/** Lets carets be applied to a key's list as it compiles. What the context gives that key is still changed in the call. */
export function capitalsTuning({ hasMeter, waiting }: GmgenGrammar): Tuning<Operation> {
  return {
    editOf({ construct }) {
      if (construct.kind !== 'capitals' || hasMeter || waiting.gapped.has(construct.body)) return undefined;
      const apply = whereSettled(BY_CARETS[construct.carets - 1] ?? upperCase);
      return { key: `^${construct.carets}`, apply, isOfCase: true };
    },
    listUnder(read, edit) {
      const [call] = read.children;
      if (read.construct.kind !== 'read' || call?.kind !== 'call') return undefined;
      const { key } = read.construct;
      const [list] = key.isAssigned || key.isDefinition || key.isPool ? [] : childrenOf(call.rule.body);
      const construct = { kind: 'given-in-capitals', key, capitals: (edit as Custom<Capitals>).construct };
      return (
        list && { list, owner: call.rule, around: (edited) => ({ ...read, construct, children: [edited] }) }
      );
    },
  };
}
