import { DASHBOARD } from './dashboards.js';
import { QUERY } from './queries.js';
import { table } from './table.js';
import { PATH_ATTRIBUTES, ROLES_ALLOWED, VIEW_ATTRIBUTES } from './view-attributes.js';

const VALUE_ATTRIBUTES = {
  ...PATH_ATTRIBUTES,
  title: { type: 'text', otherwise: "the field's title", description: 'Its label.' },
  editable: { type: 'boolean', description: 'The user can change the value, if the grid is editable.' },
  'editable-if': { type: 'expression', description: 'The user can change the value while this holds.' },
  'required-if': { type: 'expression', description: 'A value is needed while this holds.' },
} as const;

export const COLUMN = table({
  elements: { column: 'A column that the grid shows.' },
  tag: 'kind',
  attributes: {
    ...VALUE_ATTRIBUTES,
    total: { type: 'boolean', description: 'Below the column stands its sum over all the rows that match.' },
  },
});

const CODE = table({
  elements: { code: 'Markup of your own, in the syntax of AngularJS.' },
  tag: 'kind',
  content: { code: { type: 'markup', required: true, description: 'The markup.' } },
});

const BUTTON = table({
  elements: { button: 'A button of the toolbar.' },
  tag: 'kind',
  attributes: {
    title: { type: 'text', required: true, description: 'Its text.' },
    action: { type: 'expression', subject: true, description: 'What a click runs.' },
    'disabled-if': { type: 'expression', description: 'The button cannot be pressed while this holds.' },
    'roles-allowed': {
      ...ROLES_ALLOWED,
      otherwise: 'all who may open the view',
      description: 'The roles that see it.',
    },
  },
});

const TOOLBAR = table({
  elements: { toolbar: 'What stands above a grid or a form, beside its own buttons.' },
  standsFor: 'items',
  children: { items: { of: [BUTTON, CODE] } },
});

const HIGHLIGHT = table({
  elements: { highlight: 'A style for some of the rows.' },
  attributes: {
    'color-class': { type: 'text', required: true, description: 'The CSS class that the row gets.' },
    if: { type: 'expression', required: true, member: 'condition', description: 'The row has it while this holds.' },
  },
});

const HIDDEN_EDIT = table({
  elements: { 'column-hidden-edit': 'A value that is not shown, but that an expression can set and the grid saves.' },
  attributes: PATH_ATTRIBUTES,
});

const FILTER = table({
  elements: { 'column-filter': 'A value that is not shown, but by which the rows can be filtered.' },
  attributes: PATH_ATTRIBUTES,
});

const SORT = table({
  elements: { 'column-sort': 'A value that is not shown, but by which the rows can be sorted.' },
  attributes: PATH_ATTRIBUTES,
});

const FILTER_PARAMETER = table({
  elements: { 'column-filter-param': 'A filter that belongs to no field. The query or your search method applies it.' },
  attributes: {
    name: { type: 'name', required: true, description: 'Its name, which the query has as `:name`.' },
    type: {
      type: 'name',
      required: true,
      description: 'A field type or a selection. `enum` is the selection that the query compares it with.',
    },
  },
});

export const GRID = table({
  elements: { grid: "A table of an entity's records, with paging, filters and sorting." },
  kind: true,
  attributes: {
    ...VIEW_ATTRIBUTES,
    'tab-title': {
      type: 'code',
      otherwise: 'its title',
      description: "The title of the browser's tab, with expressions between `{{` and `}}`.",
    },
    editable: { type: 'boolean', description: 'Rows can be changed, added and deleted.' },
    'editable-if': { type: 'expression', description: 'The grid is editable, but only in the rows where this holds.' },
    selection: {
      type: 'choice',
      values: ['single', 'multiple', 'none'],
      otherwise: 'as `on-select` and the toolbar need',
      description:
        'With `single`, a row can be selected, and is `$line` in the toolbar. With `multiple`, rows are ticked, and are `$selection`.',
    },
    'on-select': { type: 'expression', description: 'What runs when a row is selected.' },
    'on-open': { type: 'expression', description: 'What runs when a row is opened.' },
    form: {
      type: 'name',
      otherwise: "the entity's first form",
      description:
        "The form that opens a row, or `none`. The row of a subclass opens the subclass's form instead, unless that is a default form and you name one here.",
    },
    'service-save-method': {
      type: 'name',
      member: 'saveMethod',
      description: 'The full name of a Java method of yours that saves the rows, in place of the generated one.',
    },
    'service-search-method': {
      type: 'name',
      member: 'searchMethod',
      description: 'The full name of a Java method of yours that finds the rows, in place of the generated one.',
    },
  },
  children: {
    toolbar: { of: [TOOLBAR], single: 'blank' },
    highlights: { of: [HIGHLIGHT] },
    cells: { of: [COLUMN, CODE] },
    hiddenEdits: { of: [HIDDEN_EDIT] },
    filters: { of: [FILTER] },
    filterParameters: { of: [FILTER_PARAMETER] },
    sorts: { of: [SORT] },
    query: { of: [QUERY], single: 'blank' },
  },
});

export const FORM_FIELD = table({
  elements: { field: 'A field that the form shows. Inside a collection, it is a column of its rows.' },
  attributes: {
    ...VALUE_ATTRIBUTES,
    editable: {
      type: 'boolean',
      otherwise: "`true` for the record's own fields",
      description: 'The user can change the value.',
    },
    'col-span': { type: 'integer', description: 'How many of the 12 columns of its form or section it takes.' },
  },
  children: { fields: { of: ['self'] } },
});

const SECTION = table({
  elements: { section: 'Fields that stand together under a title.' },
  tag: 'kind',
  located: true,
  attributes: {
    title: { type: 'text', required: true, description: 'Its heading.' },
    'col-span': { type: 'integer', otherwise: '12', description: "How many of the form's 12 columns it takes." },
  },
  children: { items: { of: [FORM_FIELD] } },
});

const TAB = table({
  elements: { tab: 'Fields and sections on a tab. Tabs that follow each other make one row.' },
  tag: 'kind',
  located: true,
  attributes: { title: { type: 'text', required: true, description: 'Its label.' } },
  children: { items: { of: [FORM_FIELD, SECTION] } },
});

export const FORM = table({
  elements: { form: 'A screen for one record.' },
  kind: true,
  attributes: {
    ...VIEW_ATTRIBUTES,
    save: {
      type: 'code',
      description:
        '`false` for a form that only shows, a Java method that saves, or an expression to run after a save.',
    },
  },
  children: {
    toolbar: { of: [TOOLBAR], single: 'blank' },
    items: { of: [FORM_FIELD, SECTION, TAB] },
    query: { of: [QUERY], single: 'blank' },
  },
});

export const ACTION = table({
  elements: { 'action-open-view': 'An action that opens a grid, with a further query.' },
  kind: 'action',
  attributes: {
    name: { type: 'name', required: true, description: 'The name that expressions call as `$action(name)`.' },
    'grid-name': {
      type: 'name',
      subject: true,
      required: true,
      member: 'grid',
      description: 'The grid that it opens.',
    },
    'roles-allowed': ROLES_ALLOWED,
  },
  children: { query: { of: [QUERY], single: 'blank' } },
});

export const CALL = table({
  elements: { 'action-call': 'An action that calls an operation of a service.' },
  kind: 'action',
  attributes: {
    name: ACTION.attributes.name,
    service: { type: 'name', subject: true, required: true, description: 'The service that has the operation.' },
    operation: { type: 'name', subject: true, required: true, description: 'The operation that it calls.' },
    title: { type: 'text', otherwise: 'its name in words', description: 'The heading of its dialog.' },
    confirm: { type: 'text', description: 'A question that the user must agree to first.' },
    'roles-allowed': ROLES_ALLOWED,
  },
});

export const VIEWS = table({
  elements: { views: 'A file of grids, forms, dashboards and actions.' },
  children: {
    grids: { of: [GRID] },
    forms: { of: [FORM] },
    dashboards: { of: [DASHBOARD] },
    actions: { of: [ACTION] },
    calls: { of: [CALL] },
  },
});
