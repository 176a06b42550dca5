// The runtime, a browser's page and an editor's extension have other globals than Node, and so a tsconfig.json of their own.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';

for (const project of globSync(['tsconfig.json', '{editor,playground,runtime}/**/tsconfig.json'], {
  ignore: ['**/node_modules/**'],
})) {
  const folder = dirname(project);
  if (existsSync(`${folder}/package-lock.json`) && !existsSync(`${folder}/node_modules`)) {
    console.warn(`Passing over ${folder}, which needs: npm ci --prefix ${folder} --ignore-scripts`);
  } else if (spawnSync(`tsc --project ${project}`, { shell: true, stdio: 'inherit' }).status !== 0) {
    process.exitCode = 1;
  }
}
