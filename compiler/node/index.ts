// All of the compiler that touches a disk, and the core that the plugins share.
export { ChangePoller } from './change-poller.js';
export { DiskHost } from './disk-host.js';
export { FileError } from './file-error.js';
export { helperPath } from './helper-path.js';
export { inlineSourceMap } from './inline-source-map.js';
export { loadGrammar } from './load-grammar.js';
export { openGrammar, openGrammarNow } from './open-grammar.js';
export {
  checkBundlerOptions,
  type PluginOptions,
  readPluginOptions,
  type Settings,
} from './plugin-options.js';
export { realSpelling } from './real-spelling.js';
export { SignalFiles } from './signal-files.js';
export { entryAt, isAffected, type Watched } from './watched.js';
export { declarationsPath, MAP_MARK, type Output, TEMPLATE_MARK, writeOutputs } from './write-output.js';
