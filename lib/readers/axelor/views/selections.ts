import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { plainText, type Text } from '../../../diagnostics/source.js';
import type { EntityDeclaration, FieldDeclaration, SelectionDeclaration } from '../../../model/declarations.js';
import { parseLiteral } from '../../../model/literals.js';
import { getOrAdd } from '../../../support/collections.js';
import { freeName, snakeCase } from '../../../support/names.js';
import type { XmlElement } from '../../xml/parse.js';
import type { EntityIndex } from '../entity-index.js';
import { childrenOf, isOverride, isSet, numberOf, textOf, valueOf } from './elements.js';
import { TypeNames } from './type-names.js';
import type { ViewFiles } from './view-files.js';

type Option = SelectionDeclaration['options'][number];

/** Gives each field that names a `<selection>` its options. It declares those selections that a field uses. */
export function readSelections(
  index: EntityIndex,
  files: ViewFiles,
  takenNames: string[],
  diagnostics: Diagnostics,
): SelectionDeclaration[] {
  const names = new TypeNames(takenNames);
  const declared = new Map<string, SelectionDeclaration>();
  const uses = usesOfFields(files, index);

  const selectionOf = (
    entity: EntityDeclaration,
    field: FieldDeclaration,
    name: Text,
  ): SelectionDeclaration | string => {
    const parts = files.selections.get(name.value) ?? [];
    if (parts.every(isOverride)) return 'its list is not among the views given';
    if (uses.get(field)?.some(choosesSeveral)) return 'a view chooses several options at once';
    if (field.type !== 'string' && field.type !== 'integer') return 'only a string or an integer has options';
    const key = `${field.type} ${name.value}`;
    const known = declared.get(key);
    if (known) return known;
    const options = optionsOf(parts, field.type);
    if (options.length === 0) return 'its list is empty';
    const typeName = plainText(names.claim(name.value), parts[0]?.nameSpan ?? name.span);
    const selection = { name: typeName, package: entity.package, storedAs: field.type, options };
    declared.set(key, selection);
    return selection;
  };

  for (const entity of index.all)
    for (const field of entity.fields) {
      const written = field.optionsFrom ?? listInViews(field, uses.get(field) ?? []);
      if (!written) continue;
      const selection = selectionOf(entity, field, written);
      if (typeof selection === 'string') {
        diagnostics.report('not-applied', written.span, `a field with a "selection" takes any value: ${selection}`);
        field.optionsFrom = undefined;
      } else field.optionsFrom = { ...written, value: `${selection.package?.value ?? ''}.${selection.name.value}` };
    }
  return [...declared.values()];
}

/** For each field, the elements that show it: in the views of its entity, and in the related lists of others. */
function usesOfFields({ grids, forms }: ViewFiles, index: EntityIndex): Map<FieldDeclaration, XmlElement[]> {
  const uses = new Map<FieldDeclaration, XmlElement[]>();
  const visit = (element: XmlElement, entity: EntityDeclaration): void => {
    const name =
      element.name === 'field'
        ? valueOf(element, 'name')
        : element.name === 'panel-related' && valueOf(element, 'field');
    const field = name ? index.fieldsOf(entity).get(name) : undefined;
    if (field) getOrAdd(uses, field, () => []).push(element);
    for (const child of element.children) visit(child, index.find(field?.ref?.value, entity) ?? entity);
  };
  for (const view of [...grids.values(), ...forms.values()]) {
    const entity = index.find(valueOf(view, 'model'));
    if (entity) visit(view, entity);
  }
  return uses;
}

/** A view can give a field a list too. It holds for the field unless another view gives it another. */
function listInViews({ type }: FieldDeclaration, uses: XmlElement[]): Text | undefined {
  const lists = uses.flatMap((element) => textOf(element, 'selection') ?? []);
  const isAgreed = lists.every(({ value }) => value === lists[0]?.value);
  return isAgreed && (type === 'string' || type === 'integer') ? lists[0] : undefined;
}

function choosesSeveral(element: XmlElement): boolean {
  return /^(multi|checkbox)-?select$/i.test(valueOf(element, 'widget') ?? '');
}

function optionsOf(parts: XmlElement[], type: 'string' | 'integer'): Option[] {
  const byValue = new Map<string, XmlElement>();
  for (const option of parts.flatMap((part) => childrenOf(part, 'option'))) {
    const value = parseLiteral({ type }, option.values.value ?? '');
    if (value) byValue.set(value, option);
  }
  const names = new Set<string>();
  return [...byValue]
    .map(([value, option], position) => ({ value, option, order: numberOf(option, 'order') ?? position }))
    .filter(({ option }) => !isSet(option, 'hidden'))
    .sort((a, b) => a.order - b.order)
    .map(({ value, option: { text, nameSpan } }) => {
      const title = text.trim().replace(/\s+/g, ' ') || value;
      const words = snakeCase(title).slice(0, 60).toUpperCase();
      const name = freeName(/^\p{L}/u.test(words) ? words : `OPTION_${words}`, (each) => names.has(each));
      names.add(name);
      return { name: plainText(name, nameSpan), value: plainText(value, nameSpan), title };
    });
}
