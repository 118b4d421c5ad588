import { covers, type Span } from '../../diagnostics/source.js';
import type { Model } from '../../model/model.js';
import type { Splicing } from '../../writers/model-edit.js';
import { elementsAround, XmlEditor } from '../../writers/xml-editor.js';

/** A counter is named after its entity and its field, so the model gets its name before either is renamed. */
export function keepCounters(renamed: Span[], { entities }: Model, edit: Splicing): void {
  const isRenamed = ({ span }: { span: Span }): boolean => renamed.some((name) => covers(name, span));
  for (const entity of entities)
    for (const field of entity.ownFields) {
      if (field.kind !== 'value' || !field.numbering || ![entity, field].some(isRenamed)) continue;
      const element = elementsAround(field.span).at(-1);
      if (element?.attributes.has('numbering') && !element.attributes.has('counter'))
        new XmlEditor(edit, element).setAttribute('counter', field.numbering.counter);
    }
}
