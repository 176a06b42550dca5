/** Screenplays also end in .fountain, and Minecraft's translations in .lang. Only a grammar has the `sign`. */
export const SHARED_EXTENSIONS = [
  { language: 'fountain', extension: '.fountain', sign: /::=/ },
  {
    language: 'libglocal',
    extension: '.lang',
    sign: /^[^\S\n]*(?:(?:base[^\S\n]+)?lang|messages)[^\S\n]+[\w.-]/m,
  },
];

/** Whether a text with that language's extension is a grammar, and not a file of another format. */
export function isClaimed(language: string, text: string): boolean {
  return SHARED_EXTENSIONS.find((each) => each.language === language)?.sign.test(text) ?? true;
}
