export { combine, type Pool, type PoolWithState } from './combine.js';
export type { GenerateOptions } from './generator.js';
export { seeded } from './seeded.js';
export { distinct, unique } from './unique.js';
