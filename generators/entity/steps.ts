import { typeNameFault } from '../../lib/check/naming.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { parseFieldFlag } from '../../lib/commands/editing/field-flag.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { explained } from '../../lib/commands/questions.js';
import type { FlagsOf } from '../../lib/commands/usage.js';
import type { Entity } from '../../lib/model/domain.js';
import { qualifiedName } from '../../lib/model/entities.js';
import { UserError } from '../../lib/support/errors.js';
import { addChecks, addFields, newEntity, newIsmlEntity, setHistory } from '../../lib/writers/entities.js';
import type { ModelEdit } from '../../lib/writers/model-edit.js';
import type { NewField } from '../../lib/writers/new-field.js';
import { columnElement, newView } from '../../lib/writers/views.js';
import type { NewElement } from '../../lib/writers/xml-document.js';
import { askChecks, checksOfFlags } from './check-questions.js';
import { askFields } from './field-questions.js';
import { usage } from './usage.js';

/** What is asked of a new entity only. */
interface Settings {
  grid: boolean;
  format: 'xml' | 'isml';
  table?: string;
  menu?: string;
  history?: boolean;
  checks?: NewElement[];
}

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { flags, args, out, model, questions, edit } = editing;
    const named = (name: string): Entity[] =>
      model.entities.filter((entity) => entity.name === name || qualifiedName(entity) === name);
    const answer = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Entity name',
      given: args[0],
      fault(name) {
        if (named(name).length > 1) return `may be ${named(name).map(qualifiedName).join(' or ')}`;
        return named(name).length > 0 ? undefined : typeNameFault(name);
      },
    });
    const [entity] = named(answer);
    const name = entity?.name ?? answer;
    // A UML file is refused before any question about fields.
    if (entity) addFields(edit, entity, []);

    const taken = entity?.fields.map((field) => field.name) ?? ['id', 'version'];
    const given = checksOfFlags(flags.checkIf, flags.checkMessage);
    const fieldFlags = flags.field ?? (flags.checkIf || flags.history !== undefined ? [] : undefined);
    if (!fieldFlags && questions.canAsk)
      out(
        entity
          ? `${name} has ${taken.join(', ')}. To add checks, give no field.`
          : `${name} gets a generated id and a version.`,
      );
    else if (!fieldFlags && !flags.yes)
      throw new UserError('There is no terminal to ask for fields at. Give --field name:type, or --yes for none.');
    const fields =
      fieldFlags?.map((flag) => parseFieldFlag(flag, name, model)) ?? (await askFields(questions, name, taken, model));
    const settings = entity ? undefined : await askSettings(editing, name, fieldFlags !== undefined);
    const asked = entity && !fieldFlags && fields.length === 0 ? await askChecks(questions) : settings?.checks;
    return {
      name,
      entity,
      fields,
      settings,
      history: flags.history ?? settings?.history,
      checks: [...given, ...(asked ?? [])],
    };
  },

  writing({ edit, model }, { name, entity, fields, settings, history, checks }) {
    const { grid, format, table, menu } = settings ?? {};
    if (format === 'isml' && checks.length > 0) throw new UserError('An ISML entity has no --check-if.');
    if (format === 'isml' && history) throw new UserError('An ISML entity has no --history.');
    if (entity) {
      if (history !== undefined) setHistory(edit, entity, history);
      addFields(edit, entity, fields);
      addChecks(edit, entity, checks);
    } else if (format === 'isml') newIsmlEntity(edit, `${model.settings.basePackage}.entity`, name, fields);
    else newEntity(edit, { name, table, menu, history: history ? 'true' : undefined }, fields, checks);
    if (grid) writeScreens(edit, name, fields, menu);
  },
});

async function askSettings(
  { flags, questions }: Editing<FlagsOf<typeof usage>>,
  name: string,
  hasFlags: boolean,
): Promise<Settings> {
  // Someone who gave the fields as flags is not asked the rest.
  const grid = await questions.confirm({
    name: 'grid',
    message: 'Give it a grid and a form to edit, in place of the default ones?',
    given: flags.grid ?? (hasFlags ? false : undefined),
    default: false,
  });
  const hasMore = !hasFlags && questions.canAsk && (await questions.wantsMore('format, table, menu, history, checks'));
  const rare = (given: string | undefined, otherwise: string): string | undefined =>
    given ?? (hasMore ? undefined : otherwise);
  const format = await questions.choose({
    name: 'format',
    message: 'Format',
    given: rare(flags.format, 'xml'),
    default: 'xml',
    choices: explained<Settings['format']>([
      ['xml', "IVIF's own, which can say everything"],
      ['isml', 'shorter, with fewer settings'],
    ]),
  });
  if (format === 'isml') {
    if (flags.table ?? flags.menu) throw new UserError('An ISML entity has no --table and no --menu.');
    return { grid, format };
  }
  const table = await questions.text({
    name: 'table',
    message: 'Table',
    given: rare(flags.table, name),
    default: name,
  });
  const menu = await questions.text({
    name: 'menu',
    message: 'Menu group (Enter for none)',
    given: rare(flags.menu, ''),
    default: '',
  });
  const history = await questions.confirm({
    name: 'history',
    message: 'Keep a history of who changes what?',
    given: flags.history ?? (hasMore ? undefined : false),
    default: false,
  });
  const checks = hasMore ? await askChecks(questions) : [];
  return { grid, format, table: table === name ? undefined : table, menu: menu || undefined, history, checks };
}

function writeScreens(edit: ModelEdit, name: string, fields: NewField[], menu?: string): void {
  const columns = fields
    .filter(
      ({ type, attributes }) =>
        !/-many|text|binary|embedded/.test(type) && !attributes.password && !attributes.hashed && !attributes.version,
    )
    .map(({ name: field, attributes }) =>
      columnElement(
        field,
        field !== 'id' &&
          !attributes.id &&
          !attributes.readonly &&
          !attributes['mapped-by'] &&
          !attributes.computed &&
          !attributes.numbering,
      ),
    );
  newView(
    edit,
    {
      name: 'grid',
      attributes: { name: `${name}Grid`, entity: name, menu },
      children: columns.length > 0 ? columns : [columnElement('id', false)],
    },
    { editable: true },
  );
  newView(edit, { name: 'form', attributes: { name: `${name}Form`, entity: name, 'in-menu': 'false' } });
}
