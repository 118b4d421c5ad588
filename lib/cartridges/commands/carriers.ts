import { type CarriedType, type Command, type Composite, compositesOf } from '../../model/commands.js';
import type { Entity } from '../../model/domain.js';
import { isReadOnly } from '../../model/entities.js';
import { javaMember } from '../../support/java-names.js';
import { simpleName, snakeCase } from '../../support/names.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';
import { numberedNames } from '../java/numbered-names.js';
import { chain, identityOf, runtimeFieldType, runtimeValueType } from '../server/runtime-types.js';

export const COMMAND_RUNTIME = 'com.iorga.ivif.ja.command';

/** Java for the runtime's description of how the values of one command travel. */
export class CarrierWriter {
  private readonly constants: Map<Composite, string>;

  constructor(
    private readonly file: JavaFile,
    private readonly command: Command,
  ) {
    const free = numberedNames();
    const constantOf = ({ className }: Composite): string =>
      free(`${snakeCase(simpleName(className)).toUpperCase()}_JSON`);
    this.constants = new Map(compositesOf(command).map((composite) => [composite, constantOf(composite)]));
  }

  of(type: CarriedType): string {
    return this.itemOf(type) + (type.list ? '.list()' : '');
  }

  /** Each is a constant that gets its members afterwards, since they may lead back to it. */
  composites(): { type: string; constant: string; initial: string; members: string | false }[] {
    return [...this.constants].map(([{ className, members }, constant]) => ({
      type: this.file.use(`${COMMAND_RUNTIME}.ObjectCarrier`),
      constant,
      initial: `${this.carriers}.object(${this.file.use(className)}.class)`,
      members:
        members.length > 0 &&
        chain(
          constant,
          members.map(
            ({ name, type, secret }) =>
              `${secret ? 'withSecret' : 'with'}(${javaString(name)}, ${javaString(javaMember(name))}, ${this.of(type)})`,
          ),
          16,
        ),
    }));
  }

  private get carriers(): string {
    return this.file.use(`${COMMAND_RUNTIME}.Carriers`);
  }

  private itemOf(type: CarriedType): string {
    if (type.kind === 'composite') return this.constants.get(type.composite) ?? '';
    if (type.kind === 'entity') return this.recordOf(type.entity);
    if (type.kind !== 'value') return `${this.carriers}.${type.kind.toUpperCase()}`;
    return `${this.carriers}.${type.type === 'binary' ? 'BINARY' : `value(${runtimeValueType(this.file, type)})`}`;
  }

  private recordOf(entity: Entity): string {
    const compared = (this.command.compared.get(entity) ?? []).map(
      (field) =>
        `comparing(${javaString(field.name)}, ${javaString(javaMember(field.name))}, ${runtimeFieldType(this.file, field)})`,
    );
    const head = `${this.carriers}.record(${identityOf(this.file, entity)})${isReadOnly(entity) ? '.unlocked()' : ''}`;
    return chain(head, compared, 20);
  }
}
