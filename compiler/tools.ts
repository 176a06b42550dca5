// What the command line, the plugins and the editor need beyond the public functions. It runs in a browser too.

export { analyse, isCompanion, type Model, withoutErrors } from './analyse.js';
export { helperModule } from './emit/helpers.js';
export { newCatalogue, type Update, updateCatalogue } from './gettext/update.js';
export { blankEntry, messagesOf } from './gettext/write.js';
export { findLanguage, LANGUAGES, type LanguageName, languageOfJson } from './languages/index.js';
export type { Language, Offer, Wanted } from './languages/language.js';
export { figure, LIMITS } from './limits.js';
export { type Captures, type Pattern, region, SCOPE, type Syntax, token } from './model/colours.js';
export { type Export, exportName, type Field, fieldsRead, type ValueType } from './model/exports.js';
export { localeOf, localeOfCatalogue } from './model/locales.js';
export type { Mention, NameKind } from './model/names.js';
export type { ExportReport, LocaleReport, RuleReport } from './model/report.js';
export type { TemplateEntry } from './model/template.js';
export { exampleOf, readTyped, takesJson } from './model/typed-values.js';
export type { Listing } from './observe/lister.js';
export type { Trace } from './observe/tracer.js';
export { OptionError } from './option-rules.js';
export { type CompileOptions, checkOptions } from './options.js';
export { instantiate, type Printed, print, printDeclarations, report, requireStart } from './print.js';
export { remember } from './remember.js';
export { type Observed, observe } from './run-observed.js';
export { isCatalogue } from './source/catalogue-header.js';
export { displayWidth, printable } from './source/code-frame.js';
export { COMPANION_EXTENSIONS } from './source/companion-extensions.js';
export { decode, decodeText } from './source/decode.js';
export {
  CompileError,
  type Diagnostic,
  formatDiagnostic,
  isError,
  isUnread,
  Reporter,
} from './source/diagnostics.js';
export { encodeLike } from './source/encode.js';
export { escapedInString } from './source/fixes.js';
export { type Host, listAmong } from './source/host.js';
export { memoryHost } from './source/memory-host.js';
export { didYouMean, nearMissFinder } from './source/near-miss.js';
export { parseOrNothing } from './source/pasted.js';
export { baseName, folderOf, type Place, positionOf, type SourceFile } from './source/source-file.js';
