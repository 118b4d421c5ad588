import { Diagnostics } from '../diagnostics/diagnostics.js';
import { placeKey, type SourceFile, type Span, type Text } from '../diagnostics/source.js';
import type { Declarations, FieldDeclaration, OperationDeclaration } from '../model/declarations.js';
import { readDeclarations, readSources } from '../readers/read.js';
import { undrafted } from '../writers/drafts.js';
import { outline, type Outlined } from '../writers/outline.js';
import type { OpenModel } from './open-model.js';
import { mended } from './xml-mending.js';

export interface ModelSymbol extends Outlined {
  /** In place of its text, for what a UML file declares or a format implies. It cannot be edited. */
  summary?: string;
}

const outlines = new WeakMap<SourceFile, Outlined[]>();

export function outlineOf(source: SourceFile): Outlined[] {
  const entries = outlines.get(source) ?? outline([source]);
  outlines.set(source, entries);
  return entries;
}

function keyOf(name: string, span: Span): string {
  return `${placeKey(undrafted(span))} ${name.trim().toLowerCase()}`;
}

/** All that a model declares, whatever faults it has. */
export class Symbols {
  readonly all: ModelSymbol[];
  private readonly byPlace = new Map<string, ModelSymbol>();

  constructor({ files: typed, target }: OpenModel) {
    const files = mended(typed);
    const declarations = readDeclarations(files, new Diagnostics(), target.earlierDefaults);
    const program = declarations.program.find(({ standard }) => standard)?.name.span.file;
    const sources = [...readSources(files), ...(program ? [program] : [])];
    for (const symbol of [...sources.flatMap(outlineOf), ...summarised(declarations)]) {
      const key = keyOf(symbol.name.value, symbol.name.span);
      if (!this.byPlace.has(key)) this.byPlace.set(key, symbol);
    }
    this.all = [...this.byPlace.values()];
  }

  declaredAt(name: string, span: Span): ModelSymbol | undefined {
    return this.byPlace.get(keyOf(name, span));
  }

  /** Overloads, and the modules of an Axelor entity, declare one thing several times. */
  declarationsOf(symbol: ModelSymbol): ModelSymbol[] {
    return this.all.filter(({ kind, path }) => kind === symbol.kind && path === symbol.path);
  }
}

function describeField({ name, type, ref, traits }: FieldDeclaration): string {
  const marks = (['id', 'required', 'unique'] as const).filter((mark) => traits[mark]);
  return [`${name.value}: ${type}`, ...(ref ? [ref.value] : []), ...marks].join(' ');
}

function describeOperation({ name, parameters, returns }: OperationDeclaration): string {
  const takes = parameters.map((parameter) => `${parameter.name.value}: ${parameter.type.value}`).join(', ');
  return `${name.value}(${takes})${returns ? `: ${returns.value}` : ''}`;
}

function summarised({ entities, embeddables, selections, services, roles, grids, forms }: Declarations): ModelSymbol[] {
  const symbol = (
    kind: string,
    owner: Text | undefined,
    name: Text,
    summary: string,
    documentation?: string,
  ): ModelSymbol => {
    const path = owner ? `${owner.value}.${name.value}` : name.value;
    return { kind, path, name, summary, documentation, extent: name.span };
  };
  const top = (kind: string, name: Text, documentation?: string): ModelSymbol =>
    symbol(kind, undefined, name, `${kind} ${name.value}`, documentation);
  const fieldsOf = (owner: Text, fields: FieldDeclaration[]): ModelSymbol[] =>
    fields.map((field) => symbol('field', owner, field.name, describeField(field), field.traits.documentation));
  return [
    ...entities.flatMap(({ name, traits, fields }) => [
      top('entity', name, traits.documentation),
      ...fieldsOf(name, fields),
    ]),
    ...embeddables.flatMap(({ name, documentation, fields }) => [
      top('embeddable', name, documentation),
      ...fieldsOf(name, fields),
    ]),
    ...selections.flatMap(({ name, documentation, options }) => [
      top('selection', name, documentation),
      ...options.map((option) => symbol('option', name, option.name, `${option.name.value} = ${option.value.value}`)),
    ]),
    ...services.flatMap(({ name, documentation, operations }) => [
      top('service', name, documentation),
      ...operations.map((each) => symbol('operation', name, each.name, describeOperation(each), each.documentation)),
    ]),
    ...roles.map((name) => top('role', name)),
    ...grids.map(({ name }) => top('grid', name)),
    ...forms.map(({ name }) => top('form', name)),
  ];
}
