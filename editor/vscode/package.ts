// `npm run vscode:package`: gathers the extension in dist/, and packs that as phrasemill.vsix.

import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { bundleClient, bundleServer } from './bundle.js';
import { CONTRIBUTIONS, LANGUAGE_FILES } from './contributions.js';

const HERE = 'editor/vscode';
const OUT = `${HERE}/dist`;
const readJson = (path: string): Record<string, object> => JSON.parse(readFileSync(path, 'utf8'));

function licenceOf(folder: string): string {
  const name = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${name}`, 'utf8')}`;
}

rmSync(OUT, { recursive: true, force: true });
const inputs = [...(await bundleClient(OUT)), ...(await bundleServer(OUT))];
const packages = new Set(inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
writeFileSync(`${OUT}/ThirdPartyNotices.txt`, [...packages].sort().map(licenceOf).join('\n\n'));

const { private: _, devDependencies, contributes, ...manifest } = readJson(`${HERE}/package.json`);
const { version } = readJson('package.json');
const whole = { ...manifest, version, files: ['*'], contributes: { ...contributes, ...CONTRIBUTIONS } };
for (const [path, content] of [...LANGUAGE_FILES, ['package.json', whole] as const]) {
  writeFileSync(`${OUT}/${path}`, JSON.stringify(content, null, 2));
}
copyFileSync('LICENSE', `${OUT}/LICENSE`);
copyFileSync(`${HERE}/README.md`, `${OUT}/README.md`);
await createVSIX({
  cwd: OUT,
  packagePath: 'phrasemill.vsix',
  dependencies: false,
  allowMissingRepository: true,
});
