import { type Code, helper, js, NOTHING } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import type { Fragment } from '../../../sampler/tree.js';
import type { Assign, Condition, Read } from '../grammar.js';
import type { Plan } from './plan.js';
import { GAPS, isSet } from './state.js';

/** Makes the code of a read or a condition wait for its key, if an assignment to that may come later. */
export function whenSet(site: Read | Condition, fragment: Fragment, plan: Plan): Fragment {
  if (!plan.waiting.sites.has(site)) return fragment;
  const task = plan.task(js`() => ${fragment.code}`);
  const { key } = site;
  const isBeingSet = plan.waiting.gapped.has(key)
    ? js` || ${GAPS.local}.beingSet.has(${literal(key.name)})`
    : NOTHING;
  return {
    code: js`${helper('whenSet')}(${GAPS.local}, ${isSet(key)}${isBeingSet}, ${task})`,
    form: 'primary',
  };
}

/** Keeps what the body of an assignment reaches from waiting for that assignment. */
export function whileSetting({ key, body }: Assign, code: Code, plan: Plan): Code {
  if (!plan.waiting.gapped.has(body)) return code;
  return js`${helper('whileSetting')}(${GAPS.local}, ${literal(key.name)}, () => ${code})`;
}

/** Hands `text` to the function `task` once its gaps are filled. */
export function whenWhole(text: Code, task: Code): Fragment {
  return { code: js`${helper('whenWhole')}(${GAPS.local}, ${text}, ${task})`, form: 'primary' };
}
