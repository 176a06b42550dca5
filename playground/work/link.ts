// People keep links, so every version that was ever written must stay readable.
import { readWork, type Work } from './work.js';

const VERSION = 1;
const MOST_BYTES = 1024 * 1024;
const LIMIT = '1 MiB';
/** A step of unpacking may grow a thousandfold, so small ones keep it near the limit. */
const STEP_BYTES = 1024;

export class LinkError extends Error {}

export async function toFragment(work: Work): Promise<string> {
  const json = new Blob([JSON.stringify(work)]);
  if (json.size > MOST_BYTES)
    throw new LinkError(`This grammar is too large for a link, which holds ${LIMIT}.`);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function fromFragment(fragment: string): Promise<Work> {
  // A link in a sentence picks up what follows it. The checksum tells if more than that is wrong.
  const [, version, base64 = ''] = /^#v([1-9]\d{0,5})=([\w+/-]*)/.exec(fragment) ?? [];
  if (!version) throw damaged('it does not start with a version');
  if (Number(version) > VERSION) {
    throw new LinkError(`This link has version ${version}, and needs a newer playground.`);
  }
  const data = await unpack(base64).catch((error: unknown) => {
    throw error instanceof LinkError ? error : damaged('it may have been cut short or changed on its way');
  });
  try {
    return readWork(data);
  } catch (error) {
    throw damaged((error as Error).message);
  }
}

/** The fragment of a text that is a link to any playground, and nothing else but for brackets or a full stop. */
export function fragmentIn(text: string): string | undefined {
  return /^(?:\S*?:\/\/[^\s#]*|[^\s\w#]*)(#v\d+=\S*)$/.exec(text.trim())?.[1];
}

/** Whether an address means another computer to whoever else opens it. */
export function isLocal({ hostname }: Pick<URL, 'hostname'>): boolean {
  return /^(?:|(?:.*\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);
}

function damaged(why: string): LinkError {
  return new LinkError(`This link is damaged: ${why}.`);
}

async function unpack(base64: string): Promise<unknown> {
  const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
  let fed = 0;
  const packed = new ReadableStream<BufferSource>({
    pull(controller) {
      const step = binary.slice(fed, fed + STEP_BYTES);
      fed += STEP_BYTES;
      if (step) controller.enqueue(Uint8Array.from(step, (character) => character.charCodeAt(0)));
      else controller.close();
    },
  });
  let size = 0;
  const limited = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new LinkError(`This link unpacks to more than the limit of ${LIMIT}.`);
      controller.enqueue(chunk);
    },
  });
  const reader = packed
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limited)
    .pipeThrough(new TextDecoderStream('utf-8', { fatal: true }))
    .getReader();
  let json = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) json += part.value;
  return JSON.parse(json);
}
