import { byId, element } from '../page/dom.js';
import { download } from '../page/download.js';
import { copy } from '../page/notices.js';
import type { Format } from '../worker/protocol.js';
import type { View } from './view.js';

const SHOWN_LENGTH = 60_000;
/** Enough for the code that we emit. Each group is named after its colour. */
const TOKEN =
  /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)|(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\\n])*`)|(?<number>\b\d[\d.]*)|(?<keyword>\b(?:const|let|function|class|return|export|default|if|else|for|while|switch|case|new|throw|type|interface|as)\b)/g;

export function moduleView(refresh: () => void): View {
  const format = byId<HTMLSelectElement>('format');
  let module = { filename: '', code: '' };

  format.onchange = refresh;
  byId('copy-module').onclick = () => module.code && copy(module.code, 'module');
  byId('download').onclick = () => module.code && download(module.filename, module.code);

  return {
    async prepare(runner, seconds, work) {
      const made = await runner.run(seconds, 'module', work, format.value as Format);
      return () => {
        module = made;
        byId('module-size').textContent = `${size(made.bytes)} · ${size(made.gzipped)} gzipped`;
        const rest =
          made.code.length > SHOWN_LENGTH ? '\n… Copy or download the module to see the rest.' : '';
        byId('code').replaceChildren(colour(made.code.slice(0, SHOWN_LENGTH)), rest);
      };
    },
    clear() {
      module = { filename: '', code: '' };
      for (const id of ['code', 'module-size']) byId(id).replaceChildren();
    },
  };
}

function size(bytes: number): string {
  return bytes < 1000 ? `${bytes} bytes` : `${(bytes / 1000).toFixed(1)} kB`;
}

function colour(code: string): DocumentFragment {
  const coloured = new DocumentFragment();
  let end = 0;
  for (const { 0: text, index, groups = {} } of code.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    coloured.append(code.slice(end, index), element('span', { class: `token-${kind}` }, text));
    end = index + text.length;
  }
  coloured.append(code.slice(end));
  return coloured;
}
