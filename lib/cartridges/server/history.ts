import type { Entity, Field, RelationField, ToManyField } from '../../model/domain.js';
import { columnsOf, lineage } from '../../model/entities.js';
import { keepsHistory, recordedCollections, recordedItemValues, recordedValues } from '../../model/recording.js';
import { type FirstName, firstNamesIn, placeOf } from '../../schema/first-names.js';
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

  /** Where a late `renamed-from` has joined two entities, their keys may have met, so the other's history stays behind. */
  namesOfEntity({ uniqueName, renamedFrom }: Entity): string[] {
    const known = this.entities.at(uniqueName).slice(0, 1);
    return namesAmong(known, uniqueName, renamedFrom, this.file.project.model.entities);
  }

  field(entity: Entity, path: Field[]): string {
    const { file } = this;
    const field = guaranteed(path.at(-1), 'a recorded field');
    const property = propertyPath(path);
    const origin = path.map(({ name }) => name).join('.');
    const column = columnsOf(path[0] ?? field).find((each) => path.length === 1 || each.field === field);
    const known = this.fieldsAt(entity, origin, column?.name);
    const names = namesAmong(known, origin, path.length === 1 ? field.renamedFrom : undefined, entity.fields);
    const value = field.kind === 'value' ? field : undefined;
    const type = value?.selection ? `${valueClass(file, value)}.class` : runtimeFieldType(file, field);
    const options = (value?.selection?.options ?? []).flatMap(({ name, renamedFrom }) => {
      const first = known[0]?.at(name)[0]?.name ?? renamedFrom ?? name;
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
  private namesOfRelation(entity: Entity, field: RelationField): string[] {
    const { name, renamedFrom, target, joinColumns } = field;
    const [inTable] = lineage(entity).flatMap((holder) => {
      const table = field.kind === 'toMany' && holder.joinTables.get(field);
      return table ? [this.fieldsAt(holder, name, table.name)] : [];
    });
    const [holder, origin] = field.kind === 'toMany' ? [target, `(${name})`] : [entity, name];
    return namesAmong(inTable ?? this.fieldsAt(holder, origin, joinColumns[0]?.name), name, renamedFrom, entity.fields);
  }

  private fieldsAt({ uniqueName }: Entity, origin: string, storage = ''): FirstName[] {
    return this.entities.at(uniqueName)[0]?.at(placeOf(origin, storage)) ?? [];
  }
}

/** Of a thing that no migration knows, only `renamed-from` tells a former name. */
function namesAmong(
  known: FirstName[],
  name: string,
  former: string | undefined,
  siblings: readonly { name: string }[],
): string[] {
  if (known.length > 0) return known.map((each) => each.name);
  return former && !siblings.some((other) => other.name === former) ? [name, former] : [name];
}
