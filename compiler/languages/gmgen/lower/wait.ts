import { type Code, helper, js } from '../../../emit/code.js';
import type { Fragment } from '../../../sampler/tree.js';
import type { Condition, Read } from '../grammar.js';
import type { Plan } from './plan.js';
import { GAPS, isSet } from './state.js';

/** Makes the code of a read or a condition wait for its key, if an assignment to that may come later. */
export function whenSet(site: Read | Condition, fragment: Fragment, plan: Plan): Fragment {
  if (!plan.waiting.sites.has(site)) return fragment;
  const task = plan.task(js`() => ${fragment.code}`);
  return { code: js`${helper('whenSet')}(${GAPS.local}, ${isSet(site.key)}, ${task})`, form: 'primary' };
}

/** Hands `text` to the function `task` once its gaps are filled. */
export function whenWhole(text: Code, task: Code): Fragment {
  return { code: js`${helper('whenWhole')}(${GAPS.local}, ${text}, ${task})`, form: 'primary' };
}
