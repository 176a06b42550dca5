/** Files cannot be found or written as asked, for a reason that has no place in a grammar. */
export class FileError extends Error {}
