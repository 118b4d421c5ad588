import type { CarriedType, CarriedValue, Composite } from '../../model/commands.js';
import type { OperationType } from '../../model/domain.js';
import type { ValueClass } from '../../model/services.js';
import { simpleName } from '../../support/names.js';
import { JAVA_TYPES, type LinkContext } from '../context.js';

/** Works out how the types of operations travel. */
export class CarriedTypes {
  private readonly composites = new Map<string, Composite>();

  constructor(private readonly context: LinkContext) {}

  of(type: OperationType): CarriedType {
    if (type.kind !== 'class') return type;
    const { className, list } = type;
    const kind = (['file', 'object', 'map'] as const).find((name) => JAVA_TYPES.get(name) === className);
    return kind ? { kind, list } : { kind: 'composite', composite: this.compositeOf(className), list };
  }

  /** The name of the composite, if it is an exception. */
  exceptionOf({ className }: Composite): string | undefined {
    return this.context.valueClasses.matches(className)[0]?.kind === 'exception' ? simpleName(className) : undefined;
  }

  private compositeOf(className: string): Composite {
    const known = this.composites.get(className);
    if (known) return known;
    const composite: Composite = { className, members: [] };
    this.composites.set(className, composite);
    const [valueClass] = this.context.valueClasses.matches(className);
    const [embeddable] = this.context.embeddables.matches(className);
    composite.members = valueClass
      ? this.membersOf(valueClass)
      : (embeddable?.fields ?? [])
          .filter(({ implicit, listOf }) => !implicit && !listOf)
          .map(({ name, type, selection, password }) => ({
            name,
            type: { kind: 'value', type, selection },
            required: false,
            secret: password,
          }));
    return composite;
  }

  private membersOf({ parent, members }: ValueClass): CarriedValue[] {
    return [
      ...(parent ? this.membersOf(parent) : []),
      ...members.map(({ name, type }) => ({ name, type: this.of(type), required: false })),
    ];
  }
}
