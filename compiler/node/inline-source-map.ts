import type { Printed } from '../print.js';

/** The code with its map in a comment. `sourceUrl` spells a grammar's path as the reading tool expects. */
export function inlineSourceMap({ code, map }: Printed, sourceUrl: (path: string) => string): string {
  if (!map) return code;
  const json = JSON.stringify({ ...map, sources: map.sources.map(sourceUrl) });
  return `${code}//# ${'sourceMappingURL'}=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`;
}
