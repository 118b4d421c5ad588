/**
 * What each argument of a widget is. `value` is bound, `choices` and `preselected` belong to a chooser, and `validates`
 * to an action; any other is shown.
 */
export interface WidgetSpec {
  parameters: string[];
  /** How many arguments must be given. */
  least: number;
  blocks?: string[];
  /** Whether its value is picked from choices: always, or where its type cannot be typed. */
  chooses?: 'always' | 'rows';
  /** The field types that its value may have, if not all. */
  takes?: string[];
}

const chooser: WidgetSpec = { parameters: ['label', 'choices', 'value', 'preselected'], least: 3, chooses: 'always' };
const container = (...parameters: string[]): WidgetSpec => ({ parameters, least: 0, blocks: ['default'] });

export const WIDGETS = new Map<string, WidgetSpec>(
  Object.entries({
    Button: { parameters: ['title', 'validates'], least: 1 },
    Label: { parameters: ['text'], least: 1 },
    Menu: { parameters: ['text'], least: 1, blocks: ['default'] },
    Image: { parameters: ['url'], least: 1 },
    Link: { parameters: ['label', 'url'], least: 1 },
    Media: { parameters: ['url', 'width', 'height'], least: 1 },
    OutputText: { parameters: ['label', 'text'], least: 2 },
    Text: { parameters: ['label', 'value', 'columns', 'rows'], least: 2 },
    Password: { parameters: ['label', 'value', 'length'], least: 2, takes: ['string'] },
    CheckBox: { parameters: ['label', 'value'], least: 2, takes: ['boolean'] },
    Spinner: {
      parameters: ['label', 'value', 'step', 'min', 'max', 'prefix'],
      least: 2,
      takes: ['integer', 'long', 'double', 'float', 'decimal'],
    },
    Calendar: {
      parameters: ['label', 'value', 'marked', 'format', 'navigator', 'mode'],
      least: 2,
      takes: ['date', 'datetime', 'time'],
    },
    ListChooser: chooser,
    ComboChooser: chooser,
    RadioChooser: chooser,
    PickList: { parameters: ['label', 'value'], least: 2, chooses: 'always' },
    GMap: { parameters: ['centre', 'zoom', 'type', 'value'], least: 1, takes: ['string'] },
    DataTable: { parameters: ['title', 'value'], least: 0, blocks: ['header', 'body', 'default'], chooses: 'rows' },
    Form: container(),
    Panel: container('title'),
    PanelButton: container('title'),
    PanelGrid: container('columns'),
  } satisfies Record<string, WidgetSpec>),
);
