// What the command line, the plugins and the editor need beyond the public functions. It runs in a browser too.
export { helperModule } from './emit/helpers.js';
export type { Export, Field } from './emit/module.js';
export { findLanguage, LANGUAGES } from './languages/index.js';
export { figure } from './limits.js';
export { OptionError } from './option-rules.js';
export { type CompileOptions, checkOptions } from './options.js';
export { type Analysis, analyse, isCompanion, loadExport, type Printed, report } from './pipeline.js';
export type { ExportReport, LocaleReport, RuleReport } from './report.js';
export { displayWidth, printable } from './source/code-frame.js';
export { decodeText } from './source/decode.js';
export {
  CompileError,
  type Diagnostic,
  formatDiagnostic,
  frameOf,
  isError,
  lineTextOf,
  Reporter,
} from './source/diagnostics.js';
export { didYouMean, nearMissFinder } from './source/near-miss.js';
