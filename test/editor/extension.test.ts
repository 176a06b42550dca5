import { expect, test } from 'vitest';
import { bundleServer } from '../../editor/vscode/bundle.js';
import { project } from '../support/project.js';
import { overStdio } from './client.js';

test("the extension's own copy of the server runs every language, with no package beside it", async () => {
  const files = {
    'a.phr': 'Rule = hi',
    'a.ztl': 'Rule = "hi"\n% Rule',
    'a.gmgen': '{ "key": "Rule", "templates": ["hi"] }',
    'a.fountain': 'Rule ::= "hi";',
    'a.lang': 'base lang en E\nversion 1\nmessages m\n\tRule hi',
    'a.tracery': '{ "Rule": "hi" }',
  };
  const extension = project();
  await bundleServer(extension.folder);
  const editor = await overStdio(files, {}, [extension.path('server.js')]);
  for (const name of Object.keys(files)) {
    editor.open(name);
    expect((await editor.at('hover', name, 'Rule')).contents.value).toMatch(/- hi$/);
  }
});
