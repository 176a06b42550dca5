const BLOCK = /(?:`([\w./-]+\.\w+)`:\n\n)?^```(\w*)\n([\s\S]*?)^```$/gm;

/** The fenced blocks of a page. One has a `filename` if the text before it ends in that name and a colon. */
export function codeBlocks(markdown) {
  return [...markdown.matchAll(BLOCK)].map(([, filename, kind, content]) => ({ filename, kind, content }));
}
