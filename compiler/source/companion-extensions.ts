/** Of the files that a grammar reads and that are in no language: catalogues, word lists and tables. */
export const COMPANION_EXTENSIONS = ['.po', '.txt', '.csv', '.tsv'];
