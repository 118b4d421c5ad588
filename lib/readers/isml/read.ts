import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { parseIsml } from '../../languages/isml/parse.js';
import { COLLECTIONS, PRIMITIVES, Symbols } from '../../languages/isml/symbols.js';
import type { Declarations } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import type { ProgramDeclaration } from '../../model/program-syntax.js';
import { readPackageFile } from '../../support/package-files.js';
import { EntityReader } from './entities.js';
import { STANDARD_LIBRARY } from './library.js';

const BUILT_IN_TYPES = [...PRIMITIVES.keys(), ...COLLECTIONS, 'Any', 'Null', 'Void', 'Map', 'Type', 'MapModel'];

/** Reads all ISML files together, and after the other formats, whose entities they may use. */
export function readIsml(
  files: SourceFile[],
  into: Declarations,
  diagnostics: Diagnostics,
  earlierDefaults: readonly EarlierDefault[],
): void {
  if (files.length === 0) return;
  const library = parseIsml(
    { path: STANDARD_LIBRARY.shownAs, text: readPackageFile(STANDARD_LIBRARY.path) },
    diagnostics,
  );
  const own = files
    .flatMap((file) => parseIsml(file, diagnostics))
    .filter((declaration) => !restatesLibrary(declaration));
  into.program = [...own, ...library.map((declaration) => ({ ...declaration, standard: true }))];
  const keepsOrder = !earlierDefaults.includes('isml-array-order');
  new EntityReader(new Symbols(into.program, diagnostics), into, diagnostics, keepsOrder).read();
}

/** Projects for other generators carry a copy of the library's declarations. Those that add nothing mean ours. */
function restatesLibrary({ kind, name, methods, attributes }: ProgramDeclaration): boolean {
  if (kind === 'controller')
    return name.value === 'DefaultPageDispatcher' && methods.every(({ body }) => !body?.length);
  return BUILT_IN_TYPES.includes(name.value) && (kind === 'primitive' || (kind === 'dto' && attributes.length === 0));
}
