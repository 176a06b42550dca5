import { type Code, declareConstant, helper, js } from '../../../emit/code.js';
import { arrayLiteral, objectLiteral } from '../../../emit/literals.js';
import { COLORS, DEFAULT_COLORS, type LibglocalOptions } from '../options.js';

/** How an export turns text with the marks of spans into its output. */
export interface SpanForm {
  render(marked: Code): Code;
  /** The function for a caller's text. */
  clean: Code;
}

export function spanForm({ spans = 'plain', colors = {} }: LibglocalOptions): SpanForm | undefined {
  if (spans === 'plain') return undefined;
  if (spans === 'html') {
    return { render: (marked) => js`${helper('spansToHtml')}(${marked})`, clean: helper('dropSpanMarks') };
  }
  const entries = Object.entries(DEFAULT_COLORS).map(([span, usual]): [string, Code] => {
    const names = [colors[span as keyof typeof colors] ?? usual].flat();
    return [span, arrayLiteral(names.map((name) => COLORS.indexOf(name)))];
  });
  const palette = declareConstant('PALETTE', objectLiteral(entries));
  const paint = helper(spans === 'ansi' ? 'spansToAnsi' : 'spansToMinecraft');
  return {
    render: (marked) => js`${paint}(${marked}, ${palette})`,
    clean: helper(spans === 'ansi' ? 'dropAnsiControls' : 'dropMinecraftCodes'),
  };
}
