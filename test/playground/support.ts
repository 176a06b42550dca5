import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { deflateSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { readWork } from '../../playground/work/work.js';
import { TASKS } from '../../playground/worker/tasks.js';
import { CLI } from '../support/project.js';

/** Runs `phrasemill play` for the running test, and gives its address. */
export async function play(app, ...args) {
  const child = spawn(process.execPath, [CLI, 'play', '--port', '0', ...args], { cwd: app.folder });
  onTestFinished(() => child.kill());
  return /http\S+/.exec(String(await once(child.stdout, 'data')))[0];
}

/** The format as the manual gives it, made without the page's code. */
export const pack = (json) => `#v1=${deflateSync(json).toString('base64url')}`;

export const filesOf = (texts) => Object.entries(texts).map(([name, text]) => ({ name, text }));

export const workOf = (texts, settings = {}) => readWork({ files: filesOf(texts), ...settings });
export const textsOf = async (work) =>
  (await TASKS.texts(work)).map(({ pieces }) => pieces.map(({ text }) => text).join(''));
