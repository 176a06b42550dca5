import { include, JSON_ESCAPE, jsonHolding, region, type Syntax, token } from '../../model/colours.js';

// Oniguruma nests one class in another, so inside a class, [ is written \x5b.
export const COLOURS: Syntax = {
  ...jsonHolding([include('template')]),
  repository: {
    template: {
      patterns: [
        token(/\\\\(?:\\.|[^"\n])/, 'escape'),
        JSON_ESCAPE,
        // What is left open ends with its string.
        region(
          [/#/, { 0: 'embedding' }],
          [/#|(?=["\n])/, { 0: 'embedding' }],
          [
            include('action'),
            JSON_ESCAPE,
            token(/(\.[^.#("\\\n\x5b]*)(?:\([^)#"\n]*\))?/, { 1: 'modifier' }),
            token(/[^.#"\\\n\x5b]+/, 'rule'),
          ],
        ),
        include('action'),
      ],
    },
    action: region(
      [
        /(\[)(?:([^:#"\\\n\x5b\]]+)(:)(POP(?=\]))?)?/,
        { 1: 'embedding', 2: 'rule', 3: 'operator', 4: 'keyword' },
      ],
      [/\]|(?=["\n])/, { 0: 'embedding' }],
      [include('template'), token(/,/, 'operator')],
    ),
  },
};
