export function generateError(code: string, message: string): Error {
  return Object.assign(new Error(message), { name: 'GenerateError', code });
}
