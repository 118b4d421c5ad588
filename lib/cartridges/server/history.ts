import type { Entity, Field, ToManyField } from '../../model/domain.js';
import { lineage } from '../../model/entities.js';
import { keepsHistory, recordedCollections, recordedItemValues, recordedValues } from '../../model/recording.js';
import { type FirstName, firstNamesIn } from '../../schema/first-names.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { guaranteed } from '../../support/collections.js';
import type { OutputFile } from '../cartridge.js';
import { converterOfSecret, sizeCall } from '../entities/secrets.js';
import { javaString } from '../escape.js';
import type { JavaFile, JavaProject } from '../java/java-file.js';
import { optionMember, valueClass } from '../java/java-types.js';
import { identityOf, propertyPath, runtimeFieldType } from './runtime-types.js';

const RUNTIME = 'com.iorga.ivif.ja.history';
const ITEM_BREAK = `\n${' '.repeat(16)}`;

/** For each entity that has a history, a bean that tells the runtime what to record. */
export function historyClasses(java: JavaProject, migrations: readonly HistoryEntry[] = []): OutputFile[] {
  const recorded = java.model.entities.filter((each) => keepsHistory(each) && !each.abstract && !each.mappedSuperclass);
  if (recorded.length === 0) return [];
  const names = firstNamesIn(migrations);
  return recorded.map((entity) => {
    const file = java.file(`${java.model.settings.basePackage}.ws.history.${entity.uniqueName}History`);
    const writer = new DefinitionWriter(file, names);
    return file.generated('server/History', {
      type: file.use(`${RUNTIME}.RecordedEntity`),
      head: [identityOf(file, entity), ...writer.namesOfEntity(entity).map(javaString)].join(', '),
      fields: recordedValues(entity).map((path) => writer.field(entity, path)),
      collections: recordedCollections(entity).map((field) => writer.collection(entity, field)),
    });
  });
}

class DefinitionWriter {
  constructor(
    private readonly file: JavaFile,
    private readonly entities: FirstName,
  ) {}

  /** Without migrations, only `renamed-from` tells of a rename. */
  namesOfEntity({ uniqueName, renamedFrom }: Entity): string[] {
    const { entities, settings } = this.file.project.model;
    const isFree = !settings.migrations && !entities.some((other) => other.uniqueName === renamedFrom);
    return [this.entities.member(uniqueName).name, ...(renamedFrom && isFree ? [renamedFrom] : [])];
  }

  field(entity: Entity, path: Field[]): string {
    const { file } = this;
    const field = guaranteed(path.at(-1), 'a recorded field');
    const property = propertyPath(path);
    const origin = path.map(({ name }) => name).join('.');
    const names = this.namesOfField(entity, origin, path.length === 1 ? field.renamedFrom : undefined);
    const value = field.kind === 'value' ? field : undefined;
    const type = value?.selection ? `${valueClass(file, value)}.class` : runtimeFieldType(file, field);
    const options = (value?.selection?.options ?? []).flatMap(({ name }) => {
      const first = this.entities.member(entity.uniqueName).member(origin).member(name).name;
      return first === name ? [] : [`option(${[name, first].map(optionMember).map(javaString).join(', ')})`];
    });
    const fileName = value?.fileDetails?.name;
    const isEncryptedText = value?.encrypted && value.type !== 'binary' && !value.password;
    return [
      `${file.use(`${RUNTIME}.RecordedField`)}.of(${javaString(property)}, ${type})`,
      names.join() !== property && `storedAs(${names.map(javaString).join(', ')})`,
      ...options,
      field.password && 'secret()',
      isEncryptedText && `encryptedBy(new ${converterOfSecret(file, value)}())`,
      fileName && `namedBy(${javaString(propertyPath([...path.slice(0, -1), fileName]))})`,
      sizeCall(file, field),
    ]
      .filter(Boolean)
      .join('.');
  }

  collection(entity: Entity, field: ToManyField): string {
    const { file } = this;
    const { mappedBy, target } = field;
    const link = !mappedBy ? 'BY_OWNER' : mappedBy.kind === 'toOne' ? 'BY_ITEM' : 'BY_COLLECTION_OF_ITEM';
    // An inverse end has no column, so no migration knows of its renames.
    const names = mappedBy
      ? this.namesOfRelation(target, mappedBy).flatMap((name) =>
          this.namesOfEntity(target).map((owner) => `${owner}.${name}`),
        )
      : this.namesOfRelation(entity, field);
    const head = [
      javaString(propertyPath([field])),
      `${file.use('List')}.of(${names.map(javaString).join(', ')})`,
      `${file.use(`${RUNTIME}.RecordedCollection`)}.Link.${link}`,
      identityOf(file, target),
    ];
    return [head.join(', '), ...recordedItemValues(field).map((path) => this.field(target, path))].join(
      `,${ITEM_BREAK}`,
    );
  }

  /** Of the end that owns the relation, whose links are in a join table, in its entity's table or in its target's. */
  private namesOfRelation(entity: Entity, field: Field): string[] {
    const { name, renamedFrom } = field;
    if (field.kind !== 'toMany') return this.namesOfField(entity, name, renamedFrom);
    const holder = lineage(entity).find(({ joinTables }) => joinTables.has(field));
    if (holder) return this.namesOfField(holder, name, renamedFrom);
    return this.namesOfField(field.target, `(${name})`, renamedFrom && `(${renamedFrom})`);
  }

  /** A `renamed-from` that no migration has carried out as a rename is one that came late, or without migrations. */
  private namesOfField(entity: Entity, origin: string, former: string | undefined): string[] {
    const fields = this.entities.member(entity.uniqueName);
    const isPending = former && !fields.hasGivenUp(former) && !entity.fields.some(({ name }) => name === former);
    return [origin, ...(isPending ? [former] : [])].map((name) => fields.member(name).name);
  }
}
