import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText, type Text } from '../../diagnostics/source.js';
import type { Declarations } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import { parseBoolean } from '../../model/literals.js';
import { UML_PROPERTIES, type UmlPropertyName } from '../../model/uml-properties.js';
import { groupBy } from '../../support/collections.js';
import { isIdentifier, isJavaKeyword } from '../../support/java-names.js';
import { simpleName } from '../../support/names.js';
import {
  takeStereotype,
  takeTag,
  type UmlClass,
  type UmlElement,
  type UmlModel,
  type UmlProperty,
  type UmlReference,
} from './uml.js';

/** What each stereotype makes of a class. The first that it has counts. */
const KINDS = {
  entity: ['Entity', 'MappedSuperclass'],
  enumeration: ['Enumeration'],
  embedded: ['EmbeddedValue'],
  service: ['Service'],
  valueObject: ['ValueObject', 'Criteria'],
  exception: ['Exception', 'ApplicationException', 'UnexpectedException'],
};
export type Kind = keyof typeof KINDS | 'actor';

/** What all parts of the UML reader share: the model, what its classes are, and the settings. */
export class UmlContext {
  readonly kinds = new Map<UmlClass, Kind>();
  readonly mappedSuperclasses = new Set<UmlClass>();
  private readonly byId: Map<string, UmlClass>;
  private readonly generalizations: Map<string, UmlModel['generalizations']>;
  private readonly dependencies: Map<string, UmlModel['dependencies']>;

  constructor(
    readonly model: UmlModel,
    readonly into: Declarations,
    readonly diagnostics: Diagnostics,
    private readonly earlierDefaults: readonly EarlierDefault[],
    /** Whether the classes of a package are generated. */
    readonly processes: (packageName: string) => boolean,
  ) {
    this.byId = new Map(model.classes.map((type) => [type.id, type]));
    this.generalizations = groupBy(model.generalizations, ({ child }) => child);
    this.dependencies = groupBy(model.dependencies, ({ client }) => client);
    for (const type of model.classes) {
      if (type.stereotypes.has('MappedSuperclass')) this.mappedSuperclasses.add(type);
      const marked = Object.entries(KINDS).find(([, stereotypes]) => takeStereotype(type, ...stereotypes))?.[0] as
        Kind | undefined;
      const kind =
        marked ?? (type.metaclass === 'Actor' ? 'actor' : type.metaclass === 'Enumeration' ? 'enumeration' : undefined);
      if (kind && type.name.value && processes(type.package)) this.kinds.set(type, kind);
    }
  }

  all(kind: Kind): UmlClass[] {
    return [...this.kinds].filter(([, each]) => each === kind).map(([type]) => type);
  }

  classOf(reference: UmlReference | undefined): UmlClass | undefined {
    return this.byId.get(reference?.id ?? '');
  }

  is(type: UmlClass | undefined, kind: Kind): type is UmlClass {
    return type !== undefined && this.kinds.get(type) === kind;
  }

  parentsOf({ id }: UmlClass): UmlReference[] {
    return (this.generalizations.get(id) ?? []).map(({ parent }) => parent);
  }

  /** The class, and those of its own kind above it. */
  lineage(type: UmlClass): UmlClass[] {
    const found = new Set([type]);
    for (const each of found)
      for (const parent of this.parentsOf(each).map((reference) => this.classOf(reference)))
        if (parent && this.kinds.get(parent) === this.kinds.get(type)) found.add(parent);
    return [...found];
  }

  /** The classes of a kind that an element depends on. */
  suppliers({ id }: UmlElement, kind: Kind): UmlClass[] {
    return (this.dependencies.get(id) ?? [])
      .map(({ supplier }) => this.byId.get(supplier))
      .filter((type) => this.is(type, kind));
  }

  /** UML packages may be named anything; Java's may not. */
  packageOf(type: UmlClass): Text | undefined {
    const part = (name: string): string => {
      const plain = name.replace(/[^\p{L}\p{N}_]/gu, '');
      return isJavaKeyword(plain) ? `${plain}_` : isIdentifier(plain) ? plain : `_${plain || '_'}`;
    };
    return type.package ? plainText(type.package.split('.').map(part).join('.'), type.name.span) : undefined;
  }

  qualifiedName(type: UmlClass, at: Text = type.name): Text {
    return plainText([this.packageOf(type)?.value, type.name.value].filter(Boolean).join('.'), at.span);
  }

  /** False in a project that began when fewer tags were read, and whose schema stays as it was. */
  get readsAllTags(): boolean {
    return !this.earlierDefaults.includes('uml-tags');
  }

  setting(name: UmlPropertyName): string {
    return (
      this.into.properties.findLast((property) => property.name === name)?.value.value ?? UML_PROPERTIES[name].otherwise
    );
  }

  /** Says, once for the whole model, that a default has been applied which people do not expect. */
  noteDefault(name: UmlPropertyName, { span }: Text, message: string, other: string): void {
    if (this.into.properties.some((property) => property.name === name)) return;
    const hint = `to change that, or to confirm it, put <property name="${name}">${other}</property> in <configurations>`;
    this.diagnostics.report('default-applied', span, message, hint);
  }

  isOn(name: UmlPropertyName): boolean {
    return parseBoolean(this.setting(name)) === true;
  }

  defaultKeyName({ name }: UmlClass): string {
    return this.setting('defaultIdentifierPattern').replace('{0}', name.value);
  }

  isRequired({ lower, many }: UmlProperty): boolean {
    return !many && (lower ?? parseInt(this.setting('defaultMultiplicity'))) > 0;
  }

  booleanTag(element: UmlElement, name: string): boolean | undefined {
    return this.parsedTag(element, name, parseBoolean, 'true or false');
  }

  integerTag(element: UmlElement, name: string, least = 1): number | undefined {
    return this.parsedTag(
      element,
      name,
      (text) => (/^-?\d{1,9}$/.test(text) && Number(text) >= least ? Number(text) : undefined),
      `a whole number of ${least} or more`,
    );
  }

  /** Choices are written in any case, with or without their enum's name. */
  choiceTag<T>(element: UmlElement, name: string, choices: Record<string, T>): T | undefined {
    return this.parsedTag(
      element,
      name,
      (text) => new Map(Object.entries(choices)).get(simpleName(text).toUpperCase()),
      `one of ${Object.keys(choices).join(', ')}`,
    );
  }

  warn({ span }: Text, message: string, hint?: string): void {
    this.diagnostics.report('not-applied', span, message, hint);
  }

  private parsedTag<T>(
    element: UmlElement,
    name: string,
    parse: (text: string) => T | undefined,
    expected: string,
  ): T | undefined {
    const text = takeTag(element, name);
    const value = text && parse(text.value);
    if (text && value === undefined)
      this.diagnostics.report('invalid-value', text.span, `andromda_${name} is ${expected}, not "${text.value}"`);
    return value;
  }
}
