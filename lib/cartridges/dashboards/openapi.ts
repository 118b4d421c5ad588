import { DENY_ALL } from '../../model/access.js';
import { type Chart, type Dashboard, type Figure, isChart } from '../../model/dashboards.js';
import { lastField } from '../../model/paths.js';
import type { OutputFile } from '../cartridge.js';
import {
  answering,
  descriptionFile,
  fieldSchema,
  inQuery,
  json,
  type Json,
  listOf,
  objectOf,
  valueSchema,
} from '../server/openapi.js';
import { routeOf } from '../server/resources.js';

const ZONE = inQuery(
  'zone',
  'The time zone whose months are meant, such as Europe/Paris. Without it, they are of UTC.',
);

export function dashboardDescriptions(dashboards: readonly Dashboard[]): OutputFile[] {
  return dashboards
    .filter(({ roles }) => !roles.includes(DENY_ALL))
    .map((dashboard) =>
      descriptionFile(`ivif/dashboards/${dashboard.name}`, { paths: pathsOf(dashboard), components: { schemas: {} } }),
    );
}

function pathsOf(dashboard: Dashboard): Json {
  const { name, tiles } = dashboard;
  const route = (path: string, operationId: string, answer: Json, parameters?: Json[]): [string, Json] => [
    `/api/${routeOf(dashboard)}/${path}`,
    { get: { tags: [name], operationId, parameters, responses: answering(json(answer)) } },
  ];
  return Object.fromEntries([
    route('rights', `rightsIn${name}`, objectOf({ closed: listOf({ type: 'string' }) })),
    ...tiles
      .filter((tile) => tile.kind !== 'short-grid')
      .map((tile) =>
        route(
          `tiles/${tile.name}`,
          `compute${name}_${tile.name}`,
          answerOf(tile),
          isChart(tile) && tile.byMonth ? [ZONE] : undefined,
        ),
      ),
  ]);
}

function answerOf(tile: Figure | Chart): Json {
  const total = { value: valueSchema({ type: 'decimal' }), rows: { type: 'integer' } };
  if (!isChart(tile)) return objectOf(total);
  const group = objectOf({
    kind: { enum: ['group', 'none', 'others', 'earlier', 'later'] },
    key: tile.byMonth ? { type: ['string', 'null'], examples: ['2031-03'] } : fieldSchema(lastField(tile.group)),
    label: { type: ['string', 'null'] },
    ...total,
    filter: { type: 'object', description: "It finds the group's rows in a search of the grid." },
  });
  return objectOf({ groups: listOf(group) });
}
