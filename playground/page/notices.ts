import { byId } from './dom.js';

let timer: ReturnType<typeof setTimeout> | undefined;

/** Stays until it is closed. An empty message closes it. */
export function warn(message: string): void {
  byId('warning-text').textContent = message;
  byId('warning').hidden = !message;
}

function toast(message: string): void {
  byId('toast').textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => byId('toast').replaceChildren(), 2500);
}

export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied the ${what}`);
  } catch {
    warn(`This browser would not let the page copy the ${what}.`);
  }
}

byId('warning-close').onclick = () => warn('');
