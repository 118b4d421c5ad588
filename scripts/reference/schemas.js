import { create } from 'xmlbuilder2';
import { IVIF_NAMESPACE, IVIF_ROOTS } from '../../dist/lib/model/vocabulary/roots.js';
import { namesOf, tablesOf, tablesUnder, takenBy } from '../../dist/lib/model/vocabulary/table.js';
import { groupBy } from '../../dist/lib/support/collections.js';
import { freeName } from '../../dist/lib/support/names.js';
import { defaultOf } from './defaults.js';

const XS = 'http://www.w3.org/2001/XMLSchema';

/** The text of each XML schema, by its path. */
export function schemas() {
  return Object.values(IVIF_ROOTS).map(({ schema, table }) => {
    const namespace = IVIF_NAMESPACE + schema;
    const document = create({ encoding: 'utf-8' })
      .com(' Written by "npm run reference" of generator-ivif, from lib/model/vocabulary. ')
      .ele(XS, 'xs:schema', { xmlns: namespace, targetNamespace: namespace, elementFormDefault: 'qualified' });
    const tables = tablesUnder(table);
    const typeNames = nameTypes(tables);
    writeElements(document, table, typeNames);
    for (const each of tables) writeTypes(document, each, typeNames);
    return [`schemas/${schema}.xsd`, `${document.end({ prettyPrint: true })}\n`];
  });
}

/** A type is named after its element. Elements of one name, such as `<parameter>`, can have different tables. */
function nameTypes(tables) {
  const taken = new Set();
  const claim = (element) => {
    const name = freeName(element, (candidate) => taken.has(candidate));
    taken.add(name);
    return [element, name];
  };
  return new Map(tables.map((table) => [table, new Map(namesOf(table).map(claim))]));
}

function writeElements(parent, table, typeNames) {
  for (const [name, type] of typeNames.get(table) ?? [])
    describe(parent.ele('xs:element', { name, type }), table.elements[name]);
}

/** The attributes that the same elements take form a group, so each is described once. */
function writeTypes(document, table, typeNames) {
  const groups = [...groupBy(Object.entries(table.attributes ?? {}), ([, { on }]) => String(on)).values()];
  const [prefix] = typeNames.get(table).values();
  const groupName = ([[first]]) => `${prefix}.${first}`;
  for (const [element, name] of typeNames.get(table)) {
    const type = document.ele('xs:complexType', { name, mixed: true });
    const choice = type.ele('xs:choice', { minOccurs: 0, maxOccurs: 'unbounded' });
    for (const [, children] of takenBy(element, table.children))
      for (const child of tablesOf(children, table)) writeElements(choice, child, typeNames);
    if (Object.values(table.content ?? {}).some(({ type }) => type === 'markup'))
      choice.ele('xs:any', { processContents: 'skip' });
    for (const group of groups)
      if (takenBy(element, Object.fromEntries(group)).length > 0)
        type.ele('xs:attributeGroup', { ref: groupName(group) });
  }
  for (const group of groups) {
    const holder = document.ele('xs:attributeGroup', { name: groupName(group) });
    for (const [name, row] of group) writeAttribute(holder, name, row);
  }
}

function writeAttribute(parent, name, row) {
  const type = { boolean: 'xs:boolean', integer: 'xs:nonNegativeInteger' }[row.type];
  const attribute = parent.ele('xs:attribute', { name, type, use: row.required && 'required' });
  const fallback = defaultOf(row);
  const values = row.type === 'choices' && `It is any of ${row.values.join(', ')}.`;
  describe(attribute, [row.description, values, fallback && `Default: ${fallback}.`].filter(Boolean).join(' '));
  if (row.type !== 'choice') return;
  const restriction = attribute.ele('xs:simpleType').ele('xs:restriction', { base: 'xs:token' });
  for (const value of row.values) restriction.ele('xs:enumeration', { value });
}

/** Editors show this as plain text or as HTML, in neither of which Markdown's backticks mean anything. */
function describe(node, description) {
  node.ele('xs:annotation').ele('xs:documentation').txt(description.replaceAll('`', '"'));
}
