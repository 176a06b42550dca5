import { expect, test } from 'vitest';
import { project } from '../support/project.js';

test('a path in another letter case, or with backslashes, gets a warning and goes by the real name', () => {
  const app = project({
    'a.phr': '{* @import ".\\Parts\\Names.phr" }\nmain = {NAME}\n@lines PET = "./PETS.txt"',
    'parts/names.phr': 'NAME = {_d}\n@deck _d = Io | Ada',
    'pets.txt': 'owl',
  });
  const { stderr } = app.cli('build', 'a.phr');
  expect(stderr.match(/(?<=On disk this is )\S+(?=\. )/g)).toEqual(['./parts/names.phr', './pets.txt']);
  expect(app.read('a.ts')).toContain("'$names.phr/_d'");
});

test('a folder that exists is no pattern', () => {
  const app = project({ 'Program Files (x86)/[old]/a.phr': 'main = a' });
  expect(app.cli('check', 'Program Files (x86)/[old]/*.phr').stdout).toContain('Checked 1 grammar: 0 errors');
  expect(app.cli('check', 'Program Files (x86)/b.phr').stderr).toContain('b.phr: it does not exist');
});
