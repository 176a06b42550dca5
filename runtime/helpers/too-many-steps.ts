import { generateError } from './generate-error.js';

export function tooManySteps(maxSteps: number, place: string): Error {
  return generateError('max-steps', `${place}: The call took more than maxSteps (${maxSteps}) steps.`);
}
