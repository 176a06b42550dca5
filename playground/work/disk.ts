// The page's side of `phrasemill play FILE`.
import type { Edit, Snapshot } from '../../cli/play/protocol.js';

const KEY = 'phrasemill:key';
const SECONDS = 30;

/** The server marks the page that it serves. */
export const isServed = document.documentElement.hasAttribute('data-served');

const secret = isServed ? takeSecret() : '';

/** People copy the address to share their work, so the secret leaves it, and is kept for a reload of this tab. */
function takeSecret(): string {
  const given = new URLSearchParams(location.search).get('key');
  if (given !== null) history.replaceState(history.state, '', location.pathname + location.hash);
  try {
    if (given) sessionStorage.setItem(KEY, given);
    return sessionStorage.getItem(KEY) ?? '';
  } catch {
    return given ?? '';
  }
}

async function ask(query: string, request: RequestInit = {}): Promise<Response> {
  const signal = AbortSignal.timeout(SECONDS * 1000);
  const response = await fetch(`grammar.json${query}`, { ...request, signal }).catch(() => {
    throw new Error('phrasemill play is not running. Start it again, and open the address that it prints.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

let last: Snapshot | undefined;

/** It gives the same object while nothing has changed. */
export async function readDisk(): Promise<Snapshot> {
  const known = last;
  const response = await ask(known ? `?unless=${known.tag}` : '');
  last = known && response.status === 204 ? known : ((await response.json()) as Snapshot);
  return last;
}

/** Gives the files' new versions. */
export async function writeDisk(files: Edit[]): Promise<string[]> {
  const headers = { authorization: `Bearer ${encodeURIComponent(secret)}` };
  return (await ask('', { method: 'PUT', headers, body: JSON.stringify({ files }) })).json();
}
