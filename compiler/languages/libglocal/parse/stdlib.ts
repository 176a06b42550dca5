import type { SourceFile } from '../../../source/source-file.js';

export const STDLIB_MODULE = 'stdlib';

/** It has no ~versions, so a translation of any version fits it. */
export const STDLIB: SourceFile = {
  filename: 'stdlib.lang',
  text: `base lang en_US English
version 0.3.0
@one =1
messages ${STDLIB_MODULE}
  lib:bool.true yes
  lib:bool.false no
  lib:float.nan N/A
  lib:float.pinf ∞
  lib:float.ninf -∞
  lib:list.delimiter ,\\s
  lib:ordinal \${ord}\${ord @st={st} @nd={nd} @rd={rd} @={th}}
    $ord int
      @ >0 %100>=11 %100<=13
      @ <0 %100>=87 %100<=89
      @st >0 %10=1
      @nd >0 %10=2
      @rd >0 %10=3
      @st <0 %10=9
      @nd <0 %10=8
      @rd <0 %10=7
`,
};
