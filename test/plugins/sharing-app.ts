/** An app whose two grammars need the same helper, and which leaves rules and helpers unused. */
export const SHARING_APP = {
  'main.js': `import { seeded } from 'phrasemill/runtime';
    import one from './one.phr';
    import { TWO } from './two.PHR';
    export const text = one({}, { random: seeded(1) }) + ' ' + TWO();`,
  'one.phr': '{* @import "./lib/words.phr" }\nmain = {WORD}\nOTHER = unused | (unused) ~ /%b()//',
  'lib/words.phr': '\nWORD = "one" 0.1 | "one" 0.2 | "one" 0.4',
  'two.PHR': 'main = unused\nTWO = "two" 0.1 | "two" 0.2 | "two" 0.4',
};
