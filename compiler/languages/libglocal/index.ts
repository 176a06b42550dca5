export { analyse } from './analyse/index.js';
export { generate } from './generate/index.js';
