import { fileURLToPath, pathToFileURL } from 'node:url';
import { glob } from 'tinyglobby';
import { DiskHost } from '../../compiler/node/index.js';
import { LANGUAGES } from '../../compiler/tools.js';
import type { Disk } from '../server/environment.js';

export const DISK: Disk = {
  openHost: () => new DiskHost(),
  filenameOf: (uri) => (uri.startsWith('file:') ? fileURLToPath(uri) : undefined),
  uriOf: (filename) => pathToFileURL(filename).href,
  async findGrammars(folder) {
    const found = await glob(
      LANGUAGES.map(({ extension }) => `**/*${extension}`),
      { cwd: folder, absolute: true, caseSensitiveMatch: false, ignore: ['**/node_modules/**'] },
    );
    const host = new DiskHost();
    return found.map((filename) => host.identify(filename));
  },
};
