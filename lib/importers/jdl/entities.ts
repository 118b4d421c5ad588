import { isMemberName, isTypeName, Namespace } from '../../check/naming.js';
import type { Text } from '../../diagnostics/source.js';
import type { JdlEntity } from '../../languages/jdl/syntax.js';
import type { EntityDescription, SelectionDescription } from '../../writers/descriptions.js';
import { applyOptions } from './applications.js';
import { BUILT_IN, BUILT_IN_NOTE, meansBuiltIn } from './built-in.js';
import { Draft } from './draft.js';
import { FieldReader } from './fields.js';
import { oneLine, printable, type Reading } from './reading.js';
import { addRelationships } from './relationships.js';

/** The file's entities with their relationships, followed by the built-in ones that it refers to. */
export function readEntities(reading: Reading, selections: Map<string, SelectionDescription>): EntityDescription[] {
  const { file, diagnostics } = reading;
  const fields = new FieldReader(reading, selections);
  const [names, tables] = [new Namespace(diagnostics), new Namespace(diagnostics)];
  const drafts = new Map<string, Draft>();
  for (const entity of file.entities) {
    const { name, table = name } = entity;
    if (!isTypeName(name, 'entity', diagnostics) || !names.claim(name.value, name.span, `an entity "${name.value}"`))
      continue;
    tables.claim(table.value, table.span, `a table "${table.value}"`);
    drafts.set(name.value, draftOf(entity, fields, reading));
  }
  addBuiltIn(drafts, reading);
  addRelationships(reading, (name) => drafts.get(name.value) ?? fromModel(name, drafts, reading));
  applyOptions(reading, drafts);
  return [...drafts.values()].map((draft) => draft.describe());
}

function draftOf(entity: JdlEntity, fields: FieldReader, reading: Reading): Draft {
  const draft = new Draft(entity.name, reading.diagnostics);
  draft.documentation = printable(entity.comment);
  draft.attributes.table = oneLine(entity.table?.value);
  const readOnly = reading.annotations(entity, 'readOnly').get('readOnly');
  if (readOnly && readOnly.value?.value !== 'false') draft.screens.readOnly = true;
  for (const field of entity.fields) {
    const described = isMemberName(field.name, 'field', reading.diagnostics) && fields.read(field, entity.name.value);
    if (described) draft.add(described, field.name);
  }
  return draft;
}

function addBuiltIn(drafts: Map<string, Draft>, reading: Reading): void {
  const { relationships } = reading.file;
  for (const [name, fields] of BUILT_IN) {
    const declared = drafts.get(name);
    const place = relationships.flatMap(({ from, to }) => [from.name, to.name]).find(({ value }) => value === name);
    if (
      !place ||
      !meansBuiltIn(
        name,
        declared?.fields.map((field) => field.name),
        relationships,
      )
    )
      continue;
    const draft = declared ?? new Draft(place, reading.diagnostics);
    draft.origin = 'built-in';
    for (const field of fields()) if (!draft.has(field.name)) draft.add(field, place);
    drafts.set(name, draft);
    reading.notes.push(`JHipster's built-in ${name} ${BUILT_IN_NOTE}`);
  }
}

function fromModel(name: Text, drafts: Map<string, Draft>, { model, diagnostics }: Reading): Draft | undefined {
  if (!model?.entities.some((entity) => entity.name === name.value)) {
    diagnostics.unknown('there is no entity', name, [...drafts.keys(), ...BUILT_IN.keys()]);
    return undefined;
  }
  const draft = new Draft(name, diagnostics);
  draft.origin = 'model';
  drafts.set(name.value, draft);
  return draft;
}
