import { JSON_ESCAPE, jsonHolding } from './json.js';
import { include, region, type Syntax, token } from './syntax.js';

export const tracery: Syntax = {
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
            token(/(\.[^.#("\\\n[]*)(?:\([^)#"\n]*\))?/, { 1: 'modifier' }),
            token(/[^.#"\\\n[]+/, 'rule'),
          ],
        ),
        include('action'),
      ],
    },
    action: region(
      [
        /(\[)(?:([^:#"\\\n[\]]+)(:)(POP(?=\]))?)?/,
        { 1: 'embedding', 2: 'rule', 3: 'operator', 4: 'keyword' },
      ],
      [/\]|(?=["\n])/, { 0: 'embedding' }],
      [include('template'), token(/,/, 'operator')],
    ),
  },
};
