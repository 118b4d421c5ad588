import { plainText } from '../../diagnostics/source.js';
import { checkExpression } from '../../languages/expressions/check-expression.js';
import type { ActionSignature } from '../../languages/expressions/scope.js';
import { restricts } from '../../model/access.js';
import type { FormDeclaration, FormFieldDeclaration } from '../../model/declarations.js';
import type { Entity, Field, ToManyField } from '../../model/domain.js';
import { isGenerated, isReadOnly, needsValue, ownsItems, whyReadOnly } from '../../model/entities.js';
import { parseBoolean } from '../../model/literals.js';
import { lastField, writtenFields } from '../../model/paths.js';
import type { Path } from '../../model/queries.js';
import type { Column, Form, FormCollection } from '../../model/views.js';
import { humanize } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { layOut, listedFields } from './form-layout.js';
import { emptyQuery, linkQuery } from './queries.js';
import { SlotTable, whyNotWritable } from './slots.js';
import { isOwnState } from './states.js';
import { linkToolbar } from './toolbar.js';
import { isJavaMethod, linkConditions, linkJavaMethod, linkRoles } from './view-parts.js';

/** A row of a collection shows this many fields unless the form lists them; required ones are never left out. */
const ROW_FIELDS = 8;
/** The four audit fields share a line. */
const AUDIT_SPAN = 3;

export function linkForm(
  declaration: FormDeclaration,
  entity: Entity,
  actions: Map<string, ActionSignature>,
  context: LinkContext,
): Form {
  const { diagnostics } = context;
  const { name, save } = declaration;
  const record = { name: '$record', entity };
  const { query } = linkQuery({ ...declaration.query, orderBy: undefined }, { record, fromCaller: new Map() }, context);
  if (declaration.query.orderBy)
    diagnostics.report('not-applied', declaration.query.orderBy.span, 'a form shows one record, so it has no order');
  const slots = new SlotTable(query, name.span, actions, context);
  // `save` switches saving off, names the Java method that saves, or is an expression to run afterwards.
  const savesItself = save && parseBoolean(save.value);
  const isMethod = save !== undefined && isJavaMethod(save.value.trim());
  const editable = savesItself !== false && !isReadOnly(entity);

  const fields: Form['fields'] = [];
  const collections: FormCollection[] = [];
  const items =
    declaration.items.length > 0 ? declaration.items : entity.fields.filter(isShownByDefault).map(plainField);
  const { placed, sections } = layOut(items, diagnostics);
  for (const { declared, section } of placed) {
    const path = slots.resolve(declared);
    if (!path) continue;
    const field = lastField(path);
    if (field.kind !== 'toMany')
      fields.push(...linkField(declared, path, editable, slots).map((column) => ({ section, ...column })));
    else if (path.fields.length > 1 || field.transient)
      diagnostics.report(
        'invalid-path',
        declared.ref.span,
        `a form shows only the stored collections of its own record`,
      );
    else if (collections.some((other) => other.field === field))
      diagnostics.report('duplicate-name', declared.ref.span, `the form shows "${field.name}" already`);
    else
      collections.push({
        ...linkCollection(declared, field, editable, (rows) => new SlotTable(rows, name.span, actions, context), slots),
        section,
      });
  }
  if (declaration.toolbar.length > 0 && context.settings.ui !== 'vue')
    diagnostics.report('needs-vue', name.span, 'an AngularJS form has no toolbar', 'use Vue: --ui vue');
  const states = context.settings.ui === 'vue' ? linkStates(entity, fields, editable, slots, context) : [];
  return {
    kind: 'form',
    ...declaration.traits,
    name: name.value,
    span: name.span,
    entity,
    query,
    editable,
    fields: declaration.items.length > 0 ? fields : fields.filter((column) => !states.includes(column)),
    states,
    toolbar: linkToolbar(declaration.toolbar, slots.scope),
    collections,
    sections,
    title: declaration.title ?? humanize(name.value.replace(/(?<=.)Form$/, '')),
    roles: linkRoles(declaration.roles, diagnostics),
    guards: [],
    saveMethod: isMethod ? linkJavaMethod(save, diagnostics) : undefined,
    afterSave:
      save && !isMethod && savesItself === undefined ? checkExpression(save, 'statements', slots.scope) : undefined,
    slots: slots.finish(),
    expressions: slots.scope.checked,
  };
}

/** A form shows each state of its record, whether it lists the field or not. */
function linkStates(
  entity: Entity,
  listed: Column[],
  editable: boolean,
  slots: SlotTable,
  { workflows }: LinkContext,
): Column[] {
  return entity.fields
    .filter((field) => workflows.has(field))
    .flatMap((field) => {
      const column = listed.find(({ slot }) => isOwnState(slot) && lastField(slot.path) === field);
      const path = column || field.hidden ? undefined : slots.resolve(plainField(field));
      return column ?? (path ? linkField(plainField(field), path, editable, slots) : []);
    });
}

/** The entities whose records a form edits as the rows of its collections. */
export function entitiesInRows({ items }: FormDeclaration, entity: Entity): Entity[] {
  const fields = listedFields(items);
  return entity.fields.flatMap((field) => {
    const declared = items.length > 0 ? fields.find(({ ref }) => ref.value === field.name) : plainField(field);
    return field.kind === 'toMany' && declared && hasRows(declared, field) ? [field.target] : [];
  });
}

function hasRows(declared: FormFieldDeclaration, field: ToManyField): boolean {
  return declared.fields.length > 0 || ownsItems(field);
}

function isShownByDefault(field: Field): boolean {
  // Its items would close the whole form to those who may not read them.
  if (
    field.kind === 'toMany' &&
    restricts(field.target.roles) &&
    ![field.target, field.owner].some((entity) => entity?.hasDetailedRules) &&
    field.target.roles.join() !== field.owner?.roles?.join()
  )
    return false;
  if (field.hidden) return needsValue(field) && !field.listOf;
  return !field.version && !isGenerated(field) && !field.transient;
}

function plainField(field: Field): FormFieldDeclaration {
  return { ref: plainText(field.name, field.span), fields: [], editable: whyReadOnly(field) ? false : undefined };
}

/** A field of the record is editable unless the form says otherwise; one of a related record only if it says so. */
function linkField(
  declared: FormFieldDeclaration,
  path: Path,
  formIsEditable: boolean,
  slots: SlotTable,
): Form['fields'] {
  const field = lastField(path);
  const { span } = declared.ref;
  if (declared.fields[0])
    slots.scope.diagnostics.report(
      'invalid-view',
      declared.fields[0].ref.span,
      'only a collection has fields inside it',
    );
  if (field.kind === 'embedded') {
    return field.target.fields
      .filter(({ implicit }) => !implicit)
      .flatMap((part) =>
        linkField(
          { ...declared, title: undefined, fields: [] },
          { root: path.root, fields: [...path.fields, part] },
          formIsEditable,
          slots,
        ),
      );
  }
  const slot = slots.show(path, span, false);
  if (!slot) return [];
  const isOwn =
    writtenFields(path)
      ?.slice(0, -1)
      .every(({ kind }) => kind === 'embedded') ?? false;
  const surprises = field.kind === 'toOne' && !field.mappedBy && !field.readonly;
  const byDefault = isOwn && (surprises || whyNotWritable(path) === undefined);
  if (formIsEditable && (declared.editable ?? (declared.editableIf !== undefined || byDefault))) slots.edit(slot, span);
  linkConditions(slot, declared, slots);
  return [
    {
      kind: 'column',
      slot,
      title: declared.title ?? slot.title,
      colSpan: declared.colSpan ?? (field.audit && AUDIT_SPAN),
    },
  ];
}

function linkCollection(
  declared: FormFieldDeclaration,
  field: ToManyField,
  formIsEditable: boolean,
  newSlots: (query: Form['query']) => SlotTable,
  formSlots: SlotTable,
): FormCollection {
  const condition = declared.editableIf ?? declared.requiredIf;
  if (condition)
    formSlots.scope.diagnostics.report(
      'not-applied',
      condition.span,
      'a collection takes no condition; put it on the fields inside',
    );
  const isWritable =
    !field.readonly &&
    !(field.mappedBy && !field.mappedBy.readonly && whyReadOnly(field.mappedBy)) &&
    !(isReadOnly(field.target) && hasRows(declared, field));
  const editable = formIsEditable && declared.editable !== false && isWritable;
  const collection = { field, title: declared.title ?? field.title ?? humanize(field.name), editable };
  if (!hasRows(declared, field)) return collection;

  const query = emptyQuery({ name: '$record', entity: field.target });
  const slots = newSlots(query);
  const columns = (declared.fields.length > 0 ? declared.fields : rowFields(field).map(plainField)).flatMap((inner) => {
    const path = slots.resolve(inner);
    // The record that a row belongs to is the form's, and no other.
    const isBackReference = path && writtenFields(path)?.[0] === field.mappedBy;
    return path ? linkField(inner, path, editable && !isBackReference, slots) : [];
  });
  formSlots.scope.checked.push(...slots.scope.checked);
  return { ...collection, rows: { entity: field.target, query, slots: slots.finish(), columns } };
}

function rowFields({ target, mappedBy }: ToManyField): Field[] {
  const candidates = target.fields.filter(
    (field) => field !== mappedBy && field.kind !== 'toMany' && !field.audit && isShownByDefault(field),
  );
  const optional = candidates.filter((field) => !needsValue(field) && field.type !== 'text');
  const room = Math.max(0, ROW_FIELDS - candidates.filter(needsValue).length);
  return candidates.filter((field) => needsValue(field) || optional.slice(0, room).includes(field));
}
