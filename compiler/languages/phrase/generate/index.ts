import type { Declaration } from '../../../emit/code.js';
import { at, js, lines } from '../../../emit/code.js';
import type { Entry } from '../../../model/exports.js';
import { generateSampler } from '../../../sampler/generate/index.js';
import type { Fragment, Scope } from '../../../sampler/generate/scope.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import type { Custom, Node } from '../../../sampler/tree.js';
import type { Gsubs } from '../analyse/gsubs.js';
import { longestAfter } from '../analyse/gsubs.js';
import type { PhraseGrammar } from '../analyse/index.js';
import { emitGsub, gsubsAhead } from './gsub.js';
import { generateInLocales } from './locales.js';

export function generate(grammar: PhraseGrammar): Map<Entry, Declaration> {
  return generateInLocales(grammar, generateRules);
}

function generateRules(grammar: SamplerGrammar): Map<Entry, Declaration> {
  function emitCustom({ construct, children }: Custom<Gsubs>, scope: Scope): Fragment {
    let longest = grammar.costs.of(construct.subject).finalLength;
    const steps = construct.substitutions.map((each) => {
      const code = emitGsub(each, longest, scope);
      longest = longestAfter([each], longest);
      return at(each.place, js`text = ${code};`);
    });
    return {
      code: lines([js`let text = ${scope.expression(children[0] as Node)};`, ...steps, js`return text;`]),
      form: 'block',
    };
  }
  return generateSampler(grammar, {
    emitCustom,
    editOf: ({ construct }) => gsubsAhead(construct.substitutions),
  });
}
