import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { SourceFile, Span, Text } from '../diagnostics/source.js';
import { parseIsml } from '../languages/isml/parse.js';
import { IVIF_ROOTS } from '../model/vocabulary/roots.js';
import { childTables, type ElementTable, tablesUnder } from '../model/vocabulary/table.js';
import { isXmi } from '../readers/uml/read.js';
import { parseXml, type XmlElement } from '../readers/xml/parse.js';
import { isIsml } from '../readers/model-files.js';
import { groupsIn, isGroup } from './form-groups.js';

/** Something that a model file declares by name. */
export interface Outlined {
  kind: string;
  /** `Book`, or `Book.title`. */
  path: string;
  name: Text;
  /** All of its text. */
  extent: Span;
  element?: XmlElement;
  documentation?: string;
}

/** By the name of an element. */
function kindsOf(tables: ElementTable[]): [string, string][] {
  return tables.flatMap(({ elements, kind }) =>
    kind ? Object.keys(elements).map((name): [string, string] => [name, kind === true ? name : kind]) : [],
  );
}

const ROOT_TABLES: ElementTable[] = Object.values(IVIF_ROOTS).map(({ table }) => table);
const TOP_TABLES = ROOT_TABLES.flatMap(childTables);

// Axelor spells its declarations as IVIF does, but for `enum` and `item`.
const XML_DECLARATIONS = new Map([...kindsOf(TOP_TABLES), ['enum', 'selection']]);
const XML_MEMBERS = new Map([...kindsOf(TOP_TABLES.flatMap(childTables)), ['item', 'option']]);
const ISML_KINDS = new Map(Object.entries({ enum: 'selection', actor: 'role' }));

/** An XML element is about what these attributes name, and has no point without it. The last two are Axelor's. */
export const SUBJECTS = [
  ...ROOT_TABLES.flatMap(tablesUnder)
    .flatMap(({ attributes = {} }) => Object.entries(attributes))
    .flatMap(([name, { subject }]) => (subject ? [name] : [])),
  'mappedBy',
  'columns',
];

/** The declarations of the files that can be edited, as they are written. An Axelor entity may occur several times. */
export function outline(files: SourceFile[]): Outlined[] {
  return files.flatMap((file) => (isIsml(file) ? outlineIsml(file) : outlineXml(file)));
}

function outlineXml(file: SourceFile): Outlined[] {
  const root = parseXml(file, new Diagnostics());
  const entry = (element: XmlElement, kind: string | undefined, prefix = ''): Outlined[] => {
    const name = element.attributes.get(isGroup(element) ? 'title' : 'name')?.text;
    return name && kind
      ? [
          {
            kind,
            path: prefix + name.value.trim(),
            name,
            extent: element.span,
            element,
            documentation: element.text.trim() || undefined,
          },
        ]
      : [];
  };
  return (root && !isXmi(root) && root.name !== 'object-views' ? root.children : []).flatMap((element) =>
    entry(element, XML_DECLARATIONS.get(element.name)).flatMap((owner) => [
      owner,
      ...element.children.flatMap((child) => entry(child, XML_MEMBERS.get(child.name), `${owner.path}.`)),
      ...element.children
        .flatMap(({ children }) => children.filter(({ name }) => name === 'transition'))
        .flatMap((transition) => entry(transition, transition.name, `${owner.path}.`)),
      ...groupsIn(element).flatMap((group) => entry(group, group.name, `${owner.path}.`)),
    ]),
  );
}

function outlineIsml(file: SourceFile): Outlined[] {
  return parseIsml(file, new Diagnostics())
    .filter(({ kind }) => !kind.startsWith('resource'))
    .flatMap(({ kind, name, documentation, extent, memberExtents, attributes, methods, items }) => {
      const members = (memberKind: string, list: { name: Text; documentation?: string }[]): Outlined[] =>
        list.map((member) => ({
          kind: memberKind,
          path: `${name.value}.${member.name.value}`,
          name: member.name,
          documentation: member.documentation,
          extent: withDocumentation(
            memberExtents.findLast(({ start }) => start <= member.name.span.start) ?? member.name.span,
          ),
        }));
      return [
        {
          kind: ISML_KINDS.get(kind) ?? kind,
          path: name.value,
          name,
          documentation,
          extent: withDocumentation(extent),
        },
        ...members('field', attributes),
        ...members('operation', methods),
        ...members('option', items),
      ];
    });
}

function withDocumentation(span: Span): Span {
  const before = span.file.text.slice(0, span.start).trimEnd();
  const start = before.lastIndexOf('/**');
  return start >= 0 && before.indexOf('*/', start) === before.length - 2 ? { ...span, start } : span;
}
