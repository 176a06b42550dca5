import { capitalise, capitaliseAll, lowerCase, upperCase } from '../../../runtime/helpers/capitals.js';
import { withArticle } from '../../../runtime/helpers/english-article.js';
import { pastTense, plural, pluralOfFirstWord } from '../../../runtime/helpers/english-endings.js';
import type { Code, HelperName } from '../../emit/code.js';
import { helper, js } from '../../emit/code.js';
import type { ModifierName } from '../modifiers.js';
import type { Modified, Node } from '../tree.js';
import type { Rewrite } from './rewrite.js';
import { whereSettled } from './rewrite.js';
import type { Fragment, Scope } from './scope.js';

/** A change of a text, both as code and as the compiler can make it. */
export interface Change extends Rewrite {
  emit(text: Code): Code;
}

export function helperChange(
  name: HelperName,
  change: (text: string) => string,
  more?: Partial<Rewrite>,
): Change {
  return { emit: (text) => js`${helper(name)}(${text})`, apply: whereSettled(change), ...more };
}

export const CHANGES: Record<ModifierName, Change> = {
  a: helperChange('withArticle', withArticle),
  s: helperChange('plural', plural),
  ed: helperChange('pastTense', pastTense),
  firstS: helperChange('pluralOfFirstWord', pluralOfFirstWord),
  capitalize: helperChange('capitalise', capitalise),
  capitalizeAll: helperChange('capitaliseAll', capitaliseAll),
  uppercase: helperChange('upperCase', upperCase),
  lowercase: helperChange('lowerCase', lowerCase),
};

export function emitChange(node: Node, change: Change, scope: Scope): Fragment {
  const changed = scope.rewritten(node, change);
  return changed ? scope.fragment(changed) : { code: change.emit(scope.primary(node)), form: 'primary' };
}

export function emitModified({ modifier, node }: Modified, scope: Scope): Fragment {
  return emitChange(node, CHANGES[modifier], scope);
}
