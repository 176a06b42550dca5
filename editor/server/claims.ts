// Screenplays also end in .fountain, and Minecraft's translations in .lang.

const SIGNS: Record<string, RegExp> = {
  fountain: /::=/,
  libglocal: /^[^\S\n]*(?:(?:base[^\S\n]+)?lang|messages)[^\S\n]+[\w.-]+/m,
};

/** Whether a text with that language's extension is a grammar, and not a file of another format. */
export function isClaimed(language: string, text: string): boolean {
  return SIGNS[language]?.test(text) ?? true;
}

/** Whether other formats have that language's extension too. */
export function sharesExtension(language: string): boolean {
  return language in SIGNS;
}
