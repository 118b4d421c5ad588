import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { sliceText, type Text } from '../diagnostics/source.js';
import type { Names } from '../languages/queries/scope.js';
import type { DataType, Embeddable, Entity, Selection } from '../model/domain.js';
import { JavaClasses } from '../model/java-classes.js';
import type { Settings } from '../model/model.js';
import { isOneOf, SCALAR_TYPES } from '../model/types.js';
import { Namespace } from './naming.js';
import { TypeIndex } from './type-index.js';

/** What every phase of linking shares. */
export class LinkContext {
  readonly entities: TypeIndex<Entity>;
  readonly embeddables: TypeIndex<Embeddable>;
  readonly selections: TypeIndex<Selection>;
  /** The qualified names of the Java classes that the model gives rise to. */
  readonly classes: Namespace;
  readonly classNames: JavaClasses;

  constructor(
    readonly settings: Settings,
    readonly diagnostics: Diagnostics,
  ) {
    this.entities = new TypeIndex('entity', diagnostics);
    this.embeddables = new TypeIndex('embeddable', diagnostics);
    this.selections = new TypeIndex('selection', diagnostics);
    this.classes = new Namespace(diagnostics);
    this.classNames = new JavaClasses(settings.basePackage);
  }

  names(diagnostics = this.diagnostics): Names {
    return {
      entity: (name, near) => this.entities.resolve(name, near, undefined, diagnostics),
      findSelection: (name) => this.selections.matches(name)[0],
      selectionNames: () => this.selections.all.map(({ name }) => name),
    };
  }

  /** A field type, a selection (also as `enum[Name]`), an entity, or `list[…]` of one of these. */
  dataType(written: Text, near?: string, diagnostics = this.diagnostics): DataType | undefined {
    const [, wrapper = '', inner] = /^(list|enum)\[(.+)\]$/.exec(written.value) ?? [];
    if (inner !== undefined) {
      const type = this.dataType(sliceText(written, wrapper.length + 1, written.value.length - 1), near, diagnostics);
      return type && (wrapper === 'list' ? { ...type, list: true } : type);
    }
    if (isOneOf(SCALAR_TYPES, written.value)) return { kind: 'value', type: written.value };
    const [selection] = this.selections.matches(written.value, near);
    if (selection) return { kind: 'value', type: 'enum', selection };
    if (this.entities.matches(written.value, near).length > 0) {
      const entity = this.entities.resolve(written, near, undefined, diagnostics);
      return entity && { kind: 'entity', entity };
    }
    const declared = [...this.selections.all, ...this.entities.all].map(({ name }) => name);
    diagnostics.unknown('there is no type', written, [...SCALAR_TYPES, ...declared]);
    return undefined;
  }
}
