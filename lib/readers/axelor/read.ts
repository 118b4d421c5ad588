import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declarations, FieldDeclaration } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import type { XmlElement } from '../xml/parse.js';
import { readDomainModels } from './domain-models.js';
import { EntityIndex } from './entity-index.js';
import { mustBeEntered } from './fields.js';
import { keepsEarlier } from './module.js';
import { ScreenReader } from './views/screens.js';
import { readSelections } from './views/selections.js';
import { gatherViews } from './views/view-files.js';

export const AXELOR_ROOTS = ['domain-models', 'object-views'];

/** Reads all of Axelor's files together, because each module adds to what the others declare. */
export function readAxelor(
  roots: XmlElement[],
  into: Declarations,
  diagnostics: Diagnostics,
  earlier: readonly EarlierDefault[],
): void {
  const [domains = [], views = []] = AXELOR_ROOTS.map((kind) => roots.filter(({ name }) => name === kind));
  const entities = readDomainModels(domains, into, diagnostics, earlier);
  const read = views.filter(({ nameSpan }) => !keepsEarlier(earlier, 'axelor-views', nameSpan, diagnostics));
  if (!earlier.includes('axelor-views')) for (const { fields } of entities.all) doWithoutActions(fields);

  const files = gatherViews(read, diagnostics);
  const typeNames = [...into.entities, ...into.selections].map(({ name }) => name.value);
  into.selections.push(...readSelections(entities, files, typeNames, diagnostics));
  new ScreenReader(files, new EntityIndex(into.entities), into, diagnostics).read();
}

/** Axelor's actions and repositories fill in some fields. Without them, a record must still be created, and have a name. */
function doWithoutActions(fields: FieldDeclaration[]): void {
  const hasName = fields.some(({ name, traits }) => traits.required && ['name', 'code'].includes(name.value));
  for (const field of fields) {
    const { traits, body } = field;
    if (mustBeEntered(field)) traits.readonly = undefined;
    if (hasName && !traits.required && !body && traits.formula === undefined) traits.displayName = undefined;
  }
}
