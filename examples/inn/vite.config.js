import phrasemill from 'phrasemill/vite';

export default { plugins: [phrasemill()] };
