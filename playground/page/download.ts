import { strToU8, zipSync } from 'fflate';
import type { Work } from '../work/work.js';
import { element } from './dom.js';

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** One file as it is, or several as a zip. */
export function downloadFiles(files: Work['files']): void {
  const name = files[0].name.split('/').at(-1) as string;
  if (files.length === 1) download(name, files[0].text);
  else {
    const zip = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
    download(`${name.replace(/(?<=.)\.\w+$/, '')}.zip`, zip as Uint8Array<ArrayBuffer>);
  }
}
