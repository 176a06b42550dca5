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
      @ %100>=11 %100<=13
      @st %10=1
      @nd %10=2
      @rd %10=3
`,
};
