/** An expression that matches just `text`, with or without the `u` flag. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** As `escapeRegExp`, for use between `[` and `]`. */
export function escapeInClass(text: string): string {
  return text.replace(/[\\^[\]-]/g, '\\$&');
}
