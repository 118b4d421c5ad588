import { typeNameFault } from '../../lib/check/naming.js';
import { askRoles, askTitle, chooseEntity } from '../../lib/commands/editing/common-questions.js';
import { isDefaultScreen, makeWayFor } from '../../lib/commands/editing/default-screens.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { splitList } from '../../lib/commands/questions.js';
import { isGenerated, isRelation } from '../../lib/model/entities.js';
import { namesOf } from '../../lib/model/paths.js';
import { unique } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { freeName, humanize } from '../../lib/support/names.js';
import { extendView, newView } from '../../lib/writers/views.js';
import { XmlEditor } from '../../lib/writers/xml-editor.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, model, questions } = editing;
    const declared = new Map(model.forms.filter((form) => !isDefaultScreen(form)).map((form) => [form.name, form]));
    const { entity, reference } = await chooseEntity(editing, {
      name: 'entity',
      message: 'Entity to edit',
      given: flags.entity ?? declared.get(args[0] ?? '')?.entity,
      default: args[0]?.replace(/Form$/, ''),
    });
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Form name',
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
        name: `${field.name} (${field.type}${isRelation(field) ? ` ${field.target.name}` : ''})`,
        short: field.name,
        value: field.name,
        checked: !form && !field.hidden && !field.transient && !isGenerated(field),
      }));
    const isSettled = choices.length === 0 || (form && (flags.title ?? flags.roles) !== undefined);
    const fields = await questions.many({
      name: 'fields',
      message: form ? 'Fields to add' : 'Fields',
      given: flags.fields === undefined ? (isSettled ? [] : undefined) : splitList(flags.fields),
      default: form ? undefined : choices.filter(({ checked }) => checked).map(({ value }) => value),
      choices,
    });
    const roles = await askRoles(editing, form !== undefined);
    const title = form
      ? flags.title
      : await askTitle(editing, { message: 'Title', default: humanize(name.replace(/(?<=.)Form$/, '')) });
    return {
      entity,
      reference,
      name,
      form,
      shown,
      roles,
      title,
      fields: fields.filter((path) => !shown.includes(path)),
    };
  },

  writing(editing, { entity, reference, name, form, shown, fields, roles, title }) {
    const { edit } = editing;
    // A form that lists no field shows them all, and would lose them to the first that it lists.
    const listsNone = form && fields.length > 0 && XmlEditor.of(edit, form.span).element.children.length === 0;
    const children = unique(listsNone ? [...shown, ...fields] : fields).map((ref) => ({
      name: 'field',
      attributes: { ref },
    }));
    if (form) return extendView(edit, form.span, children, { title, roles });
    makeWayFor(editing, 'form', entity, name);
    newView(edit, { name: 'form', attributes: { name, entity: reference }, children }, { title, roles });
  },
});
