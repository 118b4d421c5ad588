import { answering, type Json, json, listOf, objectOf } from './openapi.js';

/** The routes of `PreferencesResource`, which are the same for all grids. */
export function preferencePaths(): Json {
  const text = { type: 'string' };
  const columns = objectOf({ order: listOf(text), hidden: listOf(text) });
  const filter = objectOf({ name: text, query: { type: 'object', additionalProperties: text } });
  const operation = (operationId: string, body?: Json): Json => ({
    tags: ['Preferences'],
    operationId,
    parameters: [{ name: 'grid', in: 'path', required: true, schema: text }],
    ...(body && { requestBody: json(body) }),
    responses: answering(json(objectOf({ columns, filters: listOf(filter) }))),
  });
  const route = '/api/_preferences/{grid}';
  return {
    [route]: { get: operation('listPreferences') },
    [`${route}/columns`]: { post: operation('arrangeColumns', columns) },
    [`${route}/filters/save`]: { post: operation('saveFilter', filter) },
    [`${route}/filters/delete`]: { post: operation('deleteFilter', objectOf({ name: text })) },
  };
}
