import type { Code } from '../../emit/code.js';
import { helper, js } from '../../emit/code.js';
import type { ModifierName } from '../modifiers.js';
import type { Modified } from '../tree.js';
import type { Fragment, Scope } from './scope.js';

const APPLY: Record<ModifierName, (text: Code) => Code> = {
  a: (text) => js`${helper('withArticle')}(${text})`,
  s: (text) => js`${helper('plural')}(${text})`,
  ed: (text) => js`${helper('pastTense')}(${text})`,
  firstS: (text) => js`${helper('pluralOfFirstWord')}(${text})`,
  capitalize: (text) => js`${helper('capitaliseFirst')}(${text})`,
  capitalizeAll: (text) => js`${helper('capitaliseAll')}(${text})`,
  uppercase: (text) => js`${text}.toUpperCase()`,
  lowercase: (text) => js`${text}.toLowerCase()`,
};

export function emitModified({ modifier, node }: Modified, scope: Scope): Fragment {
  return { code: APPLY[modifier](scope.primary(node)), form: 'primary' };
}
