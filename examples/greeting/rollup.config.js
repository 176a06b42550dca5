import { fileURLToPath } from 'node:url';
import phrasemill from 'phrasemill/rollup';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  input: here('main.js'),
  output: { dir: here('dist') },
  plugins: [phrasemill()],
};
