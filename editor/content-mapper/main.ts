// What `tsc --runExternalCode` starts. The protocol is schemas/contentmapper.schema.json of the typescript package.

import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { DiskHost, openGrammar } from '../../compiler/node/index.js';
import { type CompileOptions, checkOptions, isCompanion } from '../../compiler/tools.js';
import { DISK } from '../node/disk.js';
import { ERROR_CODE, transform } from './transform.js';

interface Params {
  projectHandle: string;
  configFileName: string;
  options?: CompileOptions;
  fileName: string;
  content: string;
}

/** TypeScript keeps a result until the file itself changes, so it is told of all that the project's grammars read. */
async function describeInputs(
  folder: string,
  options: CompileOptions,
): Promise<{ configIdentity: string; watchedFiles: string[] }> {
  const hash = createHash('sha256');
  const host = new DiskHost();
  for (const filename of folder ? (await DISK.findGrammars(folder)).sort() : []) {
    if (!isCompanion(host, filename, options))
      hash.update(JSON.stringify((await openGrammar(filename, options, host)).files));
  }
  return { configIdentity: hash.digest('hex'), watchedFiles: [...host.files] };
}

const optionsByProject = new Map<string, CompileOptions>();
const connection = createProtocolConnection(process.stdin, process.stdout);

connection.onRequest('initialize', () => ({ positionEncoding: 'utf-16', diagnosticSource: 'phrasemill' }));
connection.onRequest('openProject', async ({ projectHandle, configFileName, options = {} }: Params) => {
  try {
    checkOptions(options);
  } catch (error) {
    const optionDiagnostics = [{ path: [], messageText: (error as Error).message, code: ERROR_CODE }];
    return { configIdentity: 'invalid', watchedFiles: [], optionDiagnostics };
  }
  optionsByProject.set(projectHandle, options);
  return describeInputs(configFileName && dirname(configFileName), options);
});
connection.onRequest(
  'closeProject',
  ({ projectHandle }: Params) => void optionsByProject.delete(projectHandle),
);
connection.onRequest('transform', ({ projectHandle, fileName, content }: Params) =>
  transform(fileName, content, optionsByProject.get(projectHandle) ?? {}),
);
connection.listen();
