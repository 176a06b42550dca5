// What a bundle for a browser gets in place of node/platform.ts.

export function openDisk(): never {
  return requireNode('compileFile');
}

export function requireNode(feature: string): never {
  throw new Error(
    `${feature} needs Node. In a browser, give compile the sources themselves, and ask for no declarations.`,
  );
}
