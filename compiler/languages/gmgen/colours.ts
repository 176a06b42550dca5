import { jsonHolding, type Syntax, token } from '../../model/colours.js';

export const COLOURS: Syntax = jsonHolding([
  token(/`(?:\\.|[^"\n])/, 'escape'),
  token(/\\\\:/, 'escape'),
  token(/(%)([^%\s"{}()]+)(%)/, { 1: 'embedding', 2: 'rule', 3: 'embedding' }),
  token(/(@!?if:!?)([^\s"={}|%@^`\\]+)(=)?/, { 1: 'keyword', 2: 'rule', 3: 'operator' }),
  token(/(@repeat:|@pct)([0-9.]+)/, { 1: 'keyword', 2: 'number' }),
  token(/@compose(?=\()/, 'keyword'),
  token(/(@)([\p{L}\p{N}_-]+)/u, { 1: 'keyword', 2: 'rule' }),
  token(/:[0-9]+(?=[ \t]*[|}"])/, 'number'),
  token(/[{}]/, 'embedding'),
  token(/\||\^+/, 'operator'),
]);
