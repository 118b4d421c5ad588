import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { sliceText, type Text } from '../diagnostics/source.js';
import type { Names } from '../languages/queries/scope.js';
import type { DataType, Embeddable, Entity, Field, Finder, OperationType, Selection } from '../model/domain.js';
import { qualifiedName } from '../model/entities.js';
import { JavaClasses } from '../model/java-classes.js';
import type { Settings } from '../model/model.js';
import type { Query } from '../model/queries.js';
import type { ModelledService, ValueClass } from '../model/services.js';
import { isOneOf, SCALAR_TYPES } from '../model/types.js';
import type { Workflow } from '../model/workflows.js';
import { Namespace } from './naming.js';
import { TypeIndex } from './type-index.js';

export const JAVA_TYPES = new Map([
  ['file', 'com.iorga.ivif.ja.values.StoredFile'],
  ['object', 'java.lang.Object'],
  ['map', 'java.util.Map'],
]);

/** What every phase of linking shares. */
export class LinkContext {
  readonly entities: TypeIndex<Entity>;
  readonly embeddables: TypeIndex<Embeddable>;
  readonly selections: TypeIndex<Selection>;
  readonly valueClasses: TypeIndex<ValueClass>;
  readonly services: TypeIndex<ModelledService>;
  readonly workflows = new Map<Field, Workflow>();
  readonly finderQueries = new Map<Finder, Query>();
  /** The qualified names of the Java classes that the model declares. */
  readonly classes: Namespace;
  readonly classNames: JavaClasses;

  constructor(
    readonly settings: Settings,
    readonly diagnostics: Diagnostics,
  ) {
    this.entities = new TypeIndex('entity', diagnostics);
    this.embeddables = new TypeIndex('embeddable', diagnostics);
    this.selections = new TypeIndex('selection', diagnostics);
    this.valueClasses = new TypeIndex('value object or exception', diagnostics);
    this.services = new TypeIndex('service', diagnostics);
    this.classes = new Namespace(diagnostics);
    this.classNames = new JavaClasses(settings);
  }

  /** The same context, for a trial whose faults go nowhere else. */
  trial(): LinkContext {
    return Object.create(this, { diagnostics: { value: this.diagnostics.trial() } }) as LinkContext;
  }

  names(diagnostics = this.diagnostics): Names {
    return {
      entity: (name, near) => this.entities.resolve(name, near, undefined, diagnostics),
      findSelection: (name) => this.selections.matches(name)[0],
      selectionNames: () => this.selections.all.map(({ name }) => name),
    };
  }

  /** A `dataType`, a value object, an embeddable, `file`, `object` or `map`, or `list[…]` of one. */
  operationType(written: Text, near?: string): OperationType | undefined {
    const item = /^list\[(.+)\]$/.exec(written.value)?.[1];
    const name = item ?? written.value;
    const [declared] = [...this.valueClasses.matches(name, near), ...this.embeddables.matches(name, near)];
    const className = JAVA_TYPES.get(name) ?? (declared && qualifiedName(declared));
    return className ? { kind: 'class', className, list: item !== undefined } : this.dataType(written, near);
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
    const declared = [...this.selections.all, ...this.entities.all, ...this.valueClasses.all].map(({ name }) => name);
    diagnostics.unknown('there is no type', written, [...SCALAR_TYPES, ...declared]);
    return undefined;
  }
}
