/** A rule's start, up to its equals sign. */
export const HEAD = /^[ \t]*(?:@\w+\b[ \t]*)*[\w.]+(?:[ \t]+[\d.]+)?[ \t]*:?=/;
