import type { Plugin } from 'rollup';
import type { PluginOptions } from '../loaders/plugin-options.js';
import { createPlugin } from './plugin.js';

export type { PluginOptions };

/** Lets Rollup and Rolldown import grammars. */
export default function phrasemill(options: PluginOptions = {}): Plugin {
  return createPlugin(options);
}
