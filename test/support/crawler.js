// Calls all that an application offers, knowing nothing of it but its OpenAPI document and its model.
import assert from 'node:assert/strict';
import { checkModel } from '../../dist/lib/check/link.js';
import { qualifiedName } from '../../dist/lib/model/entities.js';
import { widgetsOf } from '../../dist/lib/model/program.js';
import { modelFiles } from '../../dist/lib/workspace/project.js';
import { Client, PASSWORD } from './application.js';
import { isZip, partsOf } from './workbooks.js';

const DEEPEST_PAGE = 3;

/** A client with the cookies of a login, which spares the server a bcrypt for each request. It keeps every answer. */
export class Visitor {
  answers = [];

  constructor(url, name) {
    Object.assign(this, { url, name, client: new Client(url, null) });
  }

  async request(path, options = {}) {
    const send = async () => this.client.request(path, { ...options, headers: (this.headers ??= await this.logIn()) });
    let answer = await send();
    // One of the routes logs out.
    if (answer.status === 401 && this.name) {
      this.headers = undefined;
      answer = await send();
    }
    const content = isZip(answer.bytes) ? Object.values(partsOf(answer.bytes)).join('\n') : answer.text;
    const said = [content, JSON.stringify([answer.messages, [...answer.headers]])].join('\n');
    this.answers.push({ asked: `${path} ${JSON.stringify(options)}`, status: answer.status, said });
    return answer;
  }

  async logIn() {
    if (!this.name) return {};
    const body = new URLSearchParams({ username: this.name, password: PASSWORD });
    const { headers } = await fetch(`${this.url}/api/security/login`, { method: 'POST', body });
    const cookies = headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    return { Cookie: cookies.join('; ') };
  }
}

/** Makes up requests from a document's schemas. `keys` are those of the records to ask about, by entity. */
export class Requests {
  constructor(document, model, keys, text) {
    Object.assign(this, { document, keys, text });
    this.entities = new Map([...model.grids, ...model.forms].map(({ name, entity }) => [name.toLowerCase(), entity]));
  }

  /** What only reads comes first, since the rest may change who can read what. */
  get routes() {
    const routes = Object.entries(this.document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
    );
    const writes = ({ method, path }) => Number(method !== 'get' && !/\/(search|totals)$/.test(path));
    return routes.toSorted((a, b) => writes(a) - writes(b));
  }

  for({ path, method, parameters = [], requestBody, tags }) {
    assert.match(method, /^(get|post)$/, `${path}: only GET and POST are called`);
    if (requestBody?.content?.['text/csv']) return this.imports(path, tags);
    const schema = requestBody?.content?.['application/json']?.schema;
    let requests = (method === 'get' ? [undefined] : schema ? this.bodies(schema, path) : [{}]).map((body) => ({
      path,
      query: {},
      body,
    }));
    for (const { name, in: place, ...parameter } of parameters)
      requests = requests.flatMap((request) =>
        this.valuesOf(name, parameter, request.path).map((value) =>
          place === 'path'
            ? { ...request, path: request.path.replace(`{${name}}`, value) }
            : { ...request, query: { ...request.query, ...(value !== undefined && { [name]: value }) } },
        ),
      );
    return requests;
  }

  /** Files that name each record by its key, and have the text or nothing for each other field, to add or to update. */
  imports(path, [view]) {
    const keys = this.keysFor(path);
    const { properties } = this.document.components.schemas[`${view}Row`];
    const names = Object.keys(properties).filter((name) => !name.includes('$'));
    const updateBy = Object.keys(keys[0] ?? {}).join(',');
    return [this.text, ''].flatMap((text) => {
      const rows = [...keys, {}].map((key) => names.map((name) => key[name] ?? text));
      const body = [names, ...rows].map((cells) => cells.join(',')).join('\n');
      const queries = [{ preview: true }, { preview: true, updateBy }, ...(text ? [{ updateBy }] : [])];
      return queries.map((query) => ({ path, query, body }));
    });
  }

  /** The keys of a view's entity, or those of a collection's for a route such as `download/photos.image`. */
  keysFor(path) {
    const [, , view, , column = ''] = path.split('/');
    const own = this.entities.get(view.toLowerCase());
    const entity = column.includes('.') ? own.fields.find(({ name }) => column.startsWith(`${name}.`)).target : own;
    const names = (each) => [each.name, ...each.children.flatMap(names), ...(each.parent ? [each.parent.name] : [])];
    return entity ? [...new Set(names(entity))].flatMap((name) => this.keys[name] ?? []) : this.allKeys;
  }

  get allKeys() {
    return [
      ...new Map(Object.values(this.keys).flatMap((keys) => keys.map((key) => [JSON.stringify(key), key]))).values(),
    ];
  }

  get ids() {
    return this.allKeys.flatMap(({ id }) => id ?? []);
  }

  valuesOf(name, { schema, description = '' }, path) {
    if (schema?.enum) return schema.enum;
    if (name === 'key') return description.includes('object') ? [{ id: 0 }, ...this.keysFor(path)] : this.ids;
    return path.includes(`{${name}}`) ? ['1'] : [undefined, this.text];
  }

  bodies(written, path) {
    const schema = this.resolved(written);
    const { filter, sorting } = schema.properties ?? {};
    if (filter && sorting) {
      const sortings = sorting.properties.ref.enum.map((ref) => ({ sorting: { ref } }));
      const filters = Object.entries(filter.properties).flatMap(([name, type]) =>
        this.samples(type, path).map((value) => ({ filter: { [name]: value } })),
      );
      return [{ text: this.text }, ...sortings, ...filters].map((search) => ({ ...search, limit: 1000 }));
    }
    // A row that is sent back with nothing but its key is answered with all that the view shows of it.
    if (path.endsWith('/save') && schema.type === 'array')
      return this.keysFor(path).flatMap((key) => [0, 1].map((version) => [{ ...key, version }]));
    return [{}, ...this.samples(schema, path)];
  }

  /** Values of a schema. Whatever could be the key of a record is each of the keys in turn. */
  samples(written, path, depth = 0) {
    const schema = this.resolved(written.anyOf?.[0] ?? written);
    const [type] = [schema.type].flat();
    if (schema.enum) return schema.enum.slice(0, 1);
    if (type === 'string' || type === 'boolean') return [type === 'boolean' || this.text];
    if (type === 'array') return this.samples(schema.items ?? {}, path, depth).map((item) => [item]);
    if (type !== 'object') return this.ids;
    const choices = Object.entries(depth < 3 ? (schema.properties ?? {}) : {}).map(([name, each]) => [
      name,
      this.samples(each, path, depth + 1),
    ]);
    return Array.from({ length: Math.max(1, ...choices.map(([, values]) => values.length)) }, (_, index) =>
      Object.fromEntries(choices.map(([name, values]) => [name, values[index % values.length]])),
    );
  }

  resolved(schema) {
    return schema.$ref ? this.document.components.schemas[schema.$ref.split('/').at(-1)] : schema;
  }
}

export function modelIn(project) {
  return checkModel(modelFiles(project.root), JSON.parse(project.read('.yo-rc.json'))['generator-ivif']).model;
}

/** What leads to an ISML action: each default action, and each widget that runs one. */
export function waysToActions({ controllers, pages }) {
  const entries = controllers
    .filter(({ builtIn }) => !builtIn)
    .flatMap((unit) =>
      unit.methods.filter(({ isDefault }) => isDefault).map(({ name }) => `${qualifiedName(unit)}.${name}`),
    );
  const widgets = pages.flatMap((page) =>
    widgetsOf(page.content).flatMap(({ id, trigger }) => (trigger ? `${qualifiedName(page)} ${id}` : [])),
  );
  return { entries, widgets };
}

/** The widgets of a page's data that have this part, also those in its loops. */
export function widgetsWith(part, data) {
  return Object.entries(data ?? {}).flatMap(([id, value]) => {
    if (Array.isArray(value)) return value.flatMap((turn) => widgetsWith(part, turn));
    return value?.[part] === undefined ? [] : [{ id, ...value }];
  });
}

/** Opens each entry, and presses all that each page offers, once for each way to that page. Returns what it pressed. */
export async function crawlPages(visitor, entries) {
  const pressed = new Set();
  const explored = new Set();
  async function explore({ json: screen, status }, way, depth) {
    if (status !== 200 || !screen.page || depth > DEEPEST_PAGE || explored.has(`${way} ${screen.page}`)) return;
    explored.add(`${way} ${screen.page}`);
    const { token, page, data } = screen;
    await visitor.request('_pages/show', { body: { token } });
    for (const { id, offer } of widgetsWith('offer', data)) {
      pressed.add(`${page} ${id}`);
      await explore(await visitor.request('_pages/act', { body: { token, offer, values: {} } }), id, depth + 1);
    }
  }
  for (const entry of entries) await explore(await visitor.request('_pages/open', { body: { entry } }), entry, 1);
  return pressed;
}
