import { whyNotGroup, whyNotMonths, whyNotNumber } from '../../lib/check/dashboards/tile-fields.js';
import { chooseEntity } from '../../lib/commands/editing/common-questions.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { choicesOf, explained } from '../../lib/commands/questions.js';
import { flagOf, type FlagsOf } from '../../lib/commands/usage.js';
import type { Entity, Field } from '../../lib/model/domain.js';
import { isGenerated } from '../../lib/model/entities.js';
import { AGGREGATES, CHART, FIGURE, SHORT_GRID } from '../../lib/model/vocabulary/dashboards.js';
import { UserError } from '../../lib/support/errors.js';
import { humanize } from '../../lib/support/names.js';
import type { NewElement } from '../../lib/writers/xml-document.js';
import { offeredPaths } from '../grid/columns.js';
import type { usage } from './usage.js';

type Flags = FlagsOf<typeof usage>;
type Attributes = NewElement['attributes'];

const KINDS = Object.entries({ ...FIGURE.elements, ...CHART.elements, ...SHORT_GRID.elements });
const OF_VALUES = ['entity', 'aggregate', 'of'] as const;
const OF_CHARTS = ['groupBy', 'byMonth'] as const;

export function describesTile(flags: Flags): boolean {
  const names = ['tile', 'kind', 'tileTitle', 'where', 'grid', 'limit', ...OF_VALUES, ...OF_CHARTS] as const;
  return names.some((name) => flags[name] !== undefined);
}

export async function askTile(editing: Editing<Flags>, name: string): Promise<NewElement> {
  const { flags, questions } = editing;
  const kind = await questions.choose({
    name: 'kind',
    message: 'What it shows',
    given: flags.kind ?? impliedKind(flags),
    default: 'figure',
    choices: explained(KINDS),
  });
  const unfit = { figure: [...OF_CHARTS, 'limit' as const], 'short-grid': [...OF_VALUES, ...OF_CHARTS] }[kind];
  const stray = unfit?.find((flag) => flags[flag] !== undefined);
  if (stray) throw new UserError(`${flagOf(stray)} does not apply to a ${kind}.`);

  const own = kind === 'short-grid' ? await askGrid(editing) : await askValue(editing, kind);
  const minor = (given: string | undefined): string | undefined => given ?? (questions.isInDialogue ? undefined : '');
  const where = await questions.text({
    name: 'where',
    message: 'Condition, such as $record.price > 10 (Enter for all records)',
    given: minor(flags.where),
    default: '',
  });
  const title = await questions.text({
    name: 'tileTitle',
    message: 'Its heading',
    given: minor(flags.tileTitle),
    default: humanize(name),
  });
  return {
    name: kind,
    attributes: { name, title: title || undefined, ...own, limit: flags.limit },
    children: where ? [{ name: 'where', text: where }] : [],
  };
}

function impliedKind({ groupBy, byMonth, entity, grid }: Flags): string | undefined {
  if (groupBy !== undefined || byMonth !== undefined) return byMonth === undefined ? 'bar-chart' : 'line-chart';
  return entity !== undefined ? 'figure' : grid && 'short-grid';
}

async function askGrid({ flags, model, questions }: Editing<Flags>): Promise<Attributes> {
  const own = model.dashboards.flatMap(({ ownGrids }) => ownGrids);
  const names = model.grids.filter((grid) => !own.includes(grid)).map(({ name }) => name);
  if (names.length === 0) throw new UserError('The model has no grid yet. Add one with "ivif grid".');
  return {
    grid: await questions.choose({ name: 'grid', message: 'Grid', given: flags.grid, choices: choicesOf(names) }),
  };
}

async function askValue(editing: Editing<Flags>, kind: string): Promise<Attributes> {
  const { flags, questions } = editing;
  const { entity, reference } = await chooseEntity(editing, { name: 'entity', message: 'Entity', given: flags.entity });
  const numbers = pathsOf(entity, whyNotNumber);
  const isCount = numbers.length === 0 || !questions.isInDialogue;
  const aggregate = await questions.choose({
    name: 'aggregate',
    message: 'What to work out',
    given: flags.aggregate ?? (flags.of === undefined ? (isCount ? 'count' : undefined) : 'sum'),
    default: 'count',
    choices: choicesOf(kind === 'pie-chart' ? ['count', 'sum'] : AGGREGATES),
  });
  const isAsked = aggregate !== 'count' && flags.of === undefined;
  if (isAsked && numbers.length === 0) throw new UserError(`${entity.name} has no number to take the ${aggregate} of.`);
  const of = isAsked ? await questions.choose({ name: 'of', message: 'Of', choices: choicesOf(numbers) }) : flags.of;
  return {
    entity: reference,
    aggregate: aggregate === 'count' && !of ? undefined : aggregate,
    of,
    ...(kind !== 'figure' && (await askGrouping(editing, entity))),
    grid: flags.grid,
  };
}

/** A date that is chosen at the prompt is grouped by month. */
async function askGrouping({ flags, questions }: Editing<Flags>, entity: Entity): Promise<Attributes> {
  if (flags.groupBy !== undefined || flags.byMonth !== undefined)
    return { 'group-by': flags.groupBy, 'by-month': flags.byMonth };
  const dates = pathsOf(entity, whyNotMonths);
  const paths = pathsOf(entity, (field) => whyNotGroup(field) && whyNotMonths(field));
  if (paths.length === 0) throw new UserError(`${entity.name} has no field to group by.`);
  const path = await questions.choose({
    name: 'groupBy',
    flag: '--group-by or --by-month',
    message: 'Group by',
    choices: paths.map((value) => ({ value, name: dates.includes(value) ? `${value}, by month` : value })),
  });
  return { [dates.includes(path) ? 'by-month' : 'group-by']: path };
}

function pathsOf(entity: Entity, whyNot: (field: Field) => string | undefined): string[] {
  return offeredPaths(entity)
    .filter((fields) => fields.slice(-1).every((field) => !(field.id && isGenerated(field)) && !whyNot(field)))
    .map((fields) => fields.map(({ name }) => name).join('.'));
}
