import type { EntityDeclaration } from '../../model/declarations.js';
import { ElementReader } from '../xml/element-reader.js';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { XmlElement } from '../xml/parse.js';
import type { EntityIndex } from './entity-index.js';

/**
 * `<track>` is history: of the fields that it lists, or of all if it lists none. Axelor's messages, and its conditions on
 * what to record, have no counterpart.
 */
export function readTracking(
  tracks: XmlElement[],
  entity: EntityDeclaration,
  entities: EntityIndex,
  diagnostics: Diagnostics,
): void {
  const start = tracks.findLastIndex(({ values }) => values.replace === 'true');
  const names = tracks.slice(Math.max(0, start)).flatMap((track) =>
    ElementReader.read(track, diagnostics, 'warn', (reader) => {
      reader.expect(new Set(['on', 'replace', 'subscribe', 'files']));
      reader.children(['message', 'content'], (message) => {
        diagnostics.report('not-applied', message.span, 'history shows the changes of fields, and no messages');
        return message.skip();
      });
      return reader.children('field', (field) => {
        field.expect(new Set(['on', 'if']));
        return field.required('name');
      });
    }),
  );
  if (tracks.length > 0 && names.length === 0) entity.traits.history = true;
  for (const { value, span } of names) {
    const field = entities.fieldsOf(entity).get(value);
    if (!field) diagnostics.report('dangling-reference', span, `${entity.name.value} has no field "${value}" to track`);
    else if (!field.traits.transient && !field.traits.audit && field.traits.formula === undefined)
      field.traits.history = true;
  }
}
