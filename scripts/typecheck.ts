// A browser's page and an editor's extension have other globals than Node, and so a tsconfig.json of their own.
import { spawnSync } from 'node:child_process';
import { globSync } from 'tinyglobby';

for (const project of globSync(['tsconfig.json', '{editor,playground}/**/tsconfig.json'], {
  ignore: ['**/node_modules/**'],
})) {
  if (spawnSync(`tsc --project ${project}`, { shell: true, stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
