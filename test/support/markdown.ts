const BLOCK = /(?:`([\w./-]+\.\w+)`:\n\n)?^```(\w*)(?: ([\w-]+))?\n([\s\S]*?)^```$/gm;

/**
 * The fenced blocks of a page. One has a `filename` if the text before it ends in that name and a colon, and a `locale`
 * if one follows its kind.
 */
export function codeBlocks(markdown) {
  return [...markdown.matchAll(BLOCK)].map(([, filename, kind, locale, content]) => ({
    filename,
    kind,
    locale,
    content,
  }));
}

const prose = (markdown) => markdown.replace(BLOCK, '');

/** Where the links of a page lead, apart from those to other hosts. */
export function localLinks(markdown) {
  const links = prose(markdown)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g);
  return [...links].map(([, path, anchor]) => ({ path, anchor }));
}

/** The anchors of a page's headings, as GitHub makes them. */
export function anchors(markdown) {
  return [...prose(markdown).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
