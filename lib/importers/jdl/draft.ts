import { Namespace } from '../../check/naming.js';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import { isWholeNumber } from '../../model/types.js';
import { freeName } from '../../support/names.js';
import type { EntityDescription, FieldDescription, ScreensDescription } from '../../writers/descriptions.js';
import { sequenceOf } from '../../writers/entities.js';

const NO_KEYS = ['text', 'binary', 'float', 'double'];

/** An entity while its fields and relations are being collected. */
export class Draft {
  readonly fields: FieldDescription[] = [];
  readonly screens: ScreensDescription = {};
  readonly attributes: { table?: string; menu?: string } = {};
  documentation?: string;
  /** `model` is for an entity that the file only refers to, and that the project has. */
  origin: 'file' | 'built-in' | 'model' = 'file';
  private readonly names: Namespace;
  private readonly places = new Map<FieldDescription, Text>();

  constructor(
    readonly name: Text,
    private readonly diagnostics: Diagnostics,
  ) {
    this.names = new Namespace(diagnostics);
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  /** Reserves a name for a field, and reports it if it is taken. */
  claim(name: string, place: Text): boolean {
    return this.names.claim(name, place.span, `a field "${name}" of ${this.name.value}`);
  }

  /** Reserves the first of these names that is free, or else the first with a number. */
  claimFree(wanted: string, ...others: string[]): string {
    const name = [wanted, ...others].find((each) => !this.has(each)) ?? freeName(wanted, (each) => this.has(each));
    this.claim(name, this.name);
    return name;
  }

  add(field: FieldDescription, place: Text): void {
    if (!this.claim(field.name, place)) return;
    this.fields.push(field);
    this.places.set(field, place);
  }

  /** The fields that are marked as the key, or else the one named `id`. */
  private get key(): FieldDescription[] {
    const marked = this.fields.filter(({ attributes }) => attributes.id);
    return marked.length > 0 ? marked : this.fields.filter((field) => field.name === 'id' && this.places.has(field));
  }

  /** The entity, with its key first and then a version. */
  describe(): EntityDescription {
    const { fields, attributes, documentation, screens, key } = this;
    const name = this.name.value;
    if (this.origin === 'model') return { name, fields };
    const supplied = (...names: [string, ...string[]]): FieldDescription => ({
      name: this.claimFree(...names),
      type: 'long',
      attributes: {},
      supplied: true,
    });
    const whole = key.length > 0 ? key : [supplied('id')];
    const version = { ...supplied('version', 'lockVersion'), attributes: { version: 'true' } };
    const others = fields.filter((field) => !key.includes(field));
    const keyFields = whole.map((field) => this.asKey(field, whole.length === 1));
    return { name, attributes, documentation, screens, fields: [...keyFields, version, ...others] };
  }

  private asKey(field: FieldDescription, isAlone: boolean): FieldDescription {
    const { name, type } = field;
    if (NO_KEYS.includes(type))
      this.diagnostics.report('invalid-field', (this.places.get(field) ?? this.name).span, `"${name}" cannot be a key`);
    const generator = isAlone && type === 'uuid' ? 'auto' : undefined;
    return {
      ...field,
      attributes: { ...field.attributes, required: undefined, unique: undefined, id: 'true', generator },
      children: isAlone && isWholeNumber(type) ? [sequenceOf(this.name.value)] : undefined,
    };
  }
}
