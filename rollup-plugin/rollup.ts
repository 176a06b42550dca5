import type { Plugin } from 'rollup';
import { type PluginOptions, readPluginOptions } from '../compiler/node/index.js';
import { createPlugin } from './plugin.js';

export type { PluginOptions };

/** Lets Rollup and Rolldown import grammars. */
export default function phrasemill(options: PluginOptions = {}): Plugin {
  let settings = readPluginOptions(options);
  return {
    ...createPlugin(() => settings),
    // Rolldown has a working directory of its own.
    options(input) {
      settings = readPluginOptions(options, (input as { cwd?: string }).cwd);
    },
  };
}
