import { typeNameFault } from '../check/naming.js';
import { qualifiedName } from '../model/entities.js';
import { UserError } from '../support/errors.js';
import { addFields, newEntity, type NewField, newIsmlEntity } from '../writers/entities.js';
import { columnElement, newView } from '../writers/views.js';
import { parseFieldFlag } from './editing/field-flag.js';
import { askFields } from './editing/field-prompts.js';
import { type Editing, editingCommand } from './editing/model-editing.js';
import { choicesOf } from './questions.js';

export const run = editingCommand(async (editing) => {
  const { flags, args, out, model, questions, edit } = editing;
  const named = (name: string): typeof model.entities =>
    model.entities.filter((entity) => entity.name === name || qualifiedName(entity) === name);
  const answer = await questions.text({
    message: 'Entity name',
    flag: 'NAME',
    given: args[0],
    fault: (name) =>
      named(name).length > 1
        ? `may be ${named(name).map(qualifiedName).join(' or ')}`
        : named(name).length > 0
          ? undefined
          : typeNameFault(name),
  });
  const [entity] = named(answer);
  const name = entity?.name ?? answer;
  // A UML file is refused before any question about fields.
  if (entity) addFields(edit, entity, []);

  const taken = entity?.fields.map((field) => field.name) ?? ['id', 'version'];
  if (!flags.field && questions.canAsk)
    out(entity ? `${name} has ${taken.join(', ')}.` : `${name} gets a generated id and a version.`);
  else if (!flags.field && !flags.yes)
    throw new UserError('There is no terminal to ask for fields at. Give --field name:type, or --yes for none.');
  const fields =
    flags.field?.map((flag) => parseFieldFlag(flag, name, model)) ??
    (questions.canAsk ? await askFields(questions, name, taken, model) : []);
  if (entity) addFields(edit, entity, fields);
  else await create(editing, name, fields);
});

async function create({ flags, questions, edit, model }: Editing, name: string, fields: NewField[]): Promise<void> {
  // Someone who gave the fields as flags is not asked the rest.
  const unasked = flags.field ? false : undefined;
  const hasGrid = await questions.confirm({
    message: 'Give it a grid and a form to edit, in place of the default ones?',
    flag: '--grid',
    given: flags.grid === undefined ? unasked : Boolean(flags.grid),
    default: false,
  });
  const hasMore = await questions.confirm({
    message: 'More options?',
    flag: '--format',
    given: unasked,
    default: false,
  });
  const rare = <T>(given: T | undefined, otherwise: T): T | undefined => given ?? (hasMore ? undefined : otherwise);
  const format = await questions.choose({
    message: 'Format',
    flag: '--format',
    given: rare(flags.format, 'xml'),
    choices: choicesOf(['xml', 'isml']),
  });
  if (format === 'isml') {
    if (flags.table ?? flags.menu) throw new UserError('An ISML entity has no --table and no --menu.');
    newIsmlEntity(edit, `${model.settings.basePackage}.entity`, name, fields);
  } else {
    const table = await questions.text({
      message: 'Table',
      flag: '--table',
      given: rare(flags.table, name),
      default: name,
    });
    const menu = await questions.text({
      message: 'Menu group (Enter for none)',
      flag: '--menu',
      given: rare(flags.menu, ''),
      default: '',
    });
    newEntity(edit, { name, table: table === name ? undefined : table, menu: menu || undefined }, fields);
  }
  if (!hasGrid) return;
  const listed = fields.filter(
    ({ type, attributes }) => !/-many|text|binary|embedded/.test(type) && !attributes.password && !attributes.version,
  );
  const columns = listed.map((field) =>
    columnElement(
      field.name,
      field.name !== 'id' && !field.attributes.id && !field.attributes.readonly && !field.attributes['mapped-by'],
    ),
  );
  newView(
    edit,
    {
      name: 'grid',
      attributes: { name: `${name}Grid`, entity: name, menu: flags.menu },
      children: columns.length > 0 ? columns : [columnElement('id', false)],
    },
    { editable: true },
  );
  newView(edit, { name: 'form', attributes: { name: `${name}Form`, entity: name, 'in-menu': 'false' } });
}
