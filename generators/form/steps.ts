import { typeNameFault } from '../../lib/check/naming.js';
import { askRoles, askTitle, chooseEntity } from '../../lib/commands/editing/common-questions.js';
import { isDefaultScreen, makeWayFor } from '../../lib/commands/editing/default-screens.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { ModelProbe } from '../../lib/commands/editing/model-probe.js';
import { splitList } from '../../lib/commands/questions.js';
import { isGenerated, isRelation } from '../../lib/model/entities.js';
import { namesOf } from '../../lib/model/paths.js';
import { guaranteed, isDefined, unique } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { freeName, humanize } from '../../lib/support/names.js';
import { addFields, type FormPlace, grouped, takeFields } from '../../lib/writers/form-groups.js';
import { extendView, newView } from '../../lib/writers/views.js';
import type { NewElement } from '../../lib/writers/xml-document.js';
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
    const isFormSettled = form && (flags.title ?? flags.roles) !== undefined;
    const askPlace = (kind: keyof FormPlace, message: string, titles: (string | undefined)[]): Promise<string> => {
      const known = unique(titles.filter(isDefined)).join(', ');
      return questions.text({
        name: kind,
        message: `${message}${known && `: ${known} or a new one`} (Enter for none)`,
        given: flags[kind] ?? (form && !isFormSettled && flags.fields === undefined ? undefined : ''),
        default: '',
      });
    };
    const sections = form?.sections ?? [];
    const tab = await askPlace(
      'tab',
      'Tab to put fields on',
      sections.map((each) => each.tab),
    );
    const neighbours = sections.filter((each) => !tab || each.tab === tab);
    const section = await askPlace(
      'section',
      'Section to put them in',
      neighbours.map((each) => each.title),
    );
    // A field that the form shows already is moved there.
    const isOffered = (path: string): boolean => tab !== '' || section !== '' || !shown.includes(path);
    const choices = entity.fields
      .filter((field) => !field.version && !field.listOf && isOffered(field.name))
      .map((field) => ({
        name: `${field.name} (${field.type}${isRelation(field) ? ` ${field.target.name}` : ''})`,
        short: field.name,
        value: field.name,
        checked: !form && !field.hidden && !field.transient && !isGenerated(field),
      }));
    const isSettled = choices.length === 0 || isFormSettled;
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
      place: { tab, section },
      fields: unique(fields.filter(isOffered)),
    };
  },

  writing(editing, { entity, reference, name, form, shown, fields, place, roles, title }) {
    const { edit } = editing;
    if (!form) {
      makeWayFor(editing, 'form', entity, name);
      const children = fields.length > 0 ? grouped(fields.map(fieldElement), place) : [];
      return newView(edit, { name: 'form', attributes: { name, entity: reference }, children }, { title, roles });
    }
    const { element } = XmlEditor.of(edit, form.span);
    // A form that lists no field shows them all, and would lose them to the first that it lists.
    const unlisted = fields.length > 0 && element.children.length === 0 ? shown : [];
    const moved = takeFields(edit, element, fields);
    extendView(edit, form.span, unlisted.filter((path) => !fields.includes(path)).map(fieldElement), { title, roles });
    if (fields.length === 0) return;
    const edited = new ModelProbe(editing).outline().find(({ kind, path }) => kind === 'form' && path === name);
    const added = fields.map((path) => moved.get(path) ?? fieldElement(path));
    addFields(edit, guaranteed(edited?.element, `the element of ${name}`), added, place);
  },
});

function fieldElement(ref: string): NewElement {
  return { name: 'field', attributes: { ref } };
}
