import { seeded } from 'phrasemill/runtime';
import greet from './greet.phr';

console.log('At random:  ', greet({ NAME: 'Ada' }));
console.log('From a seed:', greet({ NAME: 'Ada' }, { random: seeded('level-3') }));
console.log(`The grammar has ${greet.combinations} combinations.`);
