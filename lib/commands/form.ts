import { typeNameFault } from '../check/naming.js';
import { isGenerated } from '../model/entities.js';
import { namesOf } from '../model/paths.js';
import { unique } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { freeName } from '../support/names.js';
import { extendView, newView } from '../writers/views.js';
import { XmlEditor } from '../writers/xml-editor.js';
import { askRoles, chooseEntity, editingCommand, splitList } from './editing/model-editing.js';

export const run = editingCommand(async (editing) => {
  const { args, flags, model, questions, edit } = editing;
  const declared = new Map(model.forms.filter(({ builtIn }) => !builtIn).map((form) => [form.name, form]));
  const { entity, reference } = await chooseEntity(editing, {
    message: 'Entity to edit',
    flag: '--entity',
    given: flags.entity ?? declared.get(args[0] ?? '')?.entity,
    default: args[0]?.replace(/Form$/, ''),
  });
  const name = await questions.text({
    message: 'Form name',
    flag: 'NAME',
    given: args[0],
    default: freeName(`${entity.uniqueName}Form`, (candidate) => declared.has(candidate)),
    fault: typeNameFault,
  });
  const form = declared.get(name);
  if (form && form.entity !== entity) throw new UserError(`${name} edits ${form.entity.name}, not ${entity.name}.`);

  const shown = unique([
    ...(form?.fields.map(({ slot }) => namesOf(slot.path).join('.')) ?? []),
    ...(form?.collections.map(({ field }) => field.name) ?? []),
  ]);
  const choices = entity.fields
    .filter((field) => !field.version && !field.listOf && !shown.includes(field.name))
    .map((field) => ({
      name: `${field.name} (${field.type})`,
      value: field.name,
      checked: !form && !field.hidden && !field.transient && !isGenerated(field),
    }));
  const isSettled = choices.length === 0 || (form && (flags.title ?? flags.roles) !== undefined);
  const chosen = await questions.many({
    message: form ? 'Fields to add' : 'Fields',
    flag: '--fields',
    given: flags.fields === undefined ? (isSettled ? [] : undefined) : splitList(flags.fields),
    default: form ? undefined : choices.filter(({ checked }) => checked).map(({ value }) => value),
    choices,
  });
  const added = chosen.filter((path) => !shown.includes(path));
  // A form that lists no field shows them all, and would lose them to the first that it lists.
  const listsNone = form && added.length > 0 && XmlEditor.of(edit, form.span).element.children.length === 0;
  const children = unique(listsNone ? [...shown, ...added] : added).map((ref) => ({
    name: 'field',
    attributes: { ref },
  }));
  const settings = { title: flags.title, roles: await askRoles(editing, form !== undefined) };
  if (form) extendView(edit, form.span, children, settings);
  else newView(edit, { name: 'form', attributes: { name, entity: reference }, children }, settings);
});
