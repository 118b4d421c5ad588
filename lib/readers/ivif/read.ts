import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declarations } from '../../model/declarations.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';
import { IVIF_ROOTS } from '../../model/vocabulary/roots.js';
import { ElementReader } from '../xml/element-reader.js';
import type { XmlElement } from '../xml/parse.js';
import { settleConfigurations } from './configurations.js';
import { settleEntities } from './entities.js';
import { readElement } from './read-element.js';
import { settleSecurity } from './security.js';
import { settleServices } from './services.js';

type Root = keyof typeof IVIF_ROOTS;
type FileOf<Name extends Root> = DeclarationOf<(typeof IVIF_ROOTS)[Name]['table']>;

/** The defaults and combinations that a table cannot say. What these do not mention passes as it was read. */
const SETTLE: { [Name in Root]: (file: FileOf<Name>, diagnostics: Diagnostics) => Partial<Declarations> } = {
  entities: settleEntities,
  views: (file) => file,
  services: settleServices,
  security: settleSecurity,
  configurations: settleConfigurations,
};

export function isIvifRoot(name: string): name is Root {
  return Object.hasOwn(IVIF_ROOTS, name);
}

export function readIvif<Name extends Root>(
  name: Name,
  root: XmlElement,
  diagnostics: Diagnostics,
): Partial<Declarations> {
  const { table } = IVIF_ROOTS[name];
  const file = ElementReader.read(root, diagnostics, 'refuse', (reader) => readElement(reader, table));
  return SETTLE[name](file as FileOf<Name>, diagnostics);
}
