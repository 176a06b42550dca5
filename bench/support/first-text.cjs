// `node first-text.cjs ours|tracery FILE` prints the nanoseconds from the file's text to a first result.
// It is plain JavaScript, so that no loader has warmed the engine.
const { readFileSync } = require('node:fs');
const { runInThisContext } = require('node:vm');

const [who, path] = process.argv.slice(2);
const source = readFileSync(path, 'utf8');
const engine = readFileSync(require.resolve('tracery-grammar'), 'utf8');

function firstText() {
  if (who === 'ours') return runInThisContext(source).default();
  const tracery = runInThisContext(`(module => {${engine}\nreturn module.exports})`)({});
  const grammar = tracery.createGrammar(JSON.parse(source));
  grammar.addModifiers(tracery.baseEngModifiers);
  return grammar.flatten('#origin#');
}

const start = process.hrtime.bigint();
const text = firstText();
const time = process.hrtime.bigint() - start;
if (!/^[^#[(]{20,}$/.test(text)) throw new Error(`${who} made a faulty text: ${text}`);
console.log(String(time));
