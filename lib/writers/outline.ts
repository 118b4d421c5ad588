import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { SourceFile, Span, Text } from '../diagnostics/source.js';
import { parseIsml } from '../languages/isml/parse.js';
import { FIELD_TYPES } from '../model/types.js';
import { isXmi } from '../readers/uml/read.js';
import { parseXml, type XmlElement } from '../readers/xml/parse.js';
import { isIsml } from '../readers/model-files.js';

/** Something that a model file declares by name. */
export interface Outlined {
  kind: string;
  /** `Book`, or `Book.title`. */
  path: string;
  name: Text;
  /** All of its text. */
  extent: Span;
  element?: XmlElement;
}

const KINDS = new Map(
  Object.entries({ enum: 'selection', 'action-open-view': 'action', actor: 'role', item: 'option' }),
);
const XML_DECLARATIONS = [
  'entity',
  'embeddable',
  'selection',
  'enum',
  'grid',
  'form',
  'action-open-view',
  'service',
  'value-object',
  'exception',
  'role',
];
const XML_MEMBERS = new Map([
  ...FIELD_TYPES.map((type) => [type, 'field'] as const),
  ['option', 'option'],
  ['item', 'option'],
  ['operation', 'operation'],
  ['finder', 'operation'],
]);

/** The declarations of the files that can be edited, as they are written. An Axelor entity may occur several times. */
export function outline(files: SourceFile[]): Outlined[] {
  return files.flatMap((file) => (isIsml(file) ? outlineIsml(file) : outlineXml(file)));
}

function outlineXml(file: SourceFile): Outlined[] {
  const root = parseXml(file, new Diagnostics());
  const entry = (element: XmlElement, kind: string | undefined, prefix = ''): Outlined[] => {
    const name = element.attributes.get('name')?.text;
    return name && kind ? [{ kind, path: prefix + name.value.trim(), name, extent: element.span, element }] : [];
  };
  return (root && !isXmi(root) ? root.children : [])
    .filter(({ name }) => XML_DECLARATIONS.includes(name))
    .flatMap((element) =>
      entry(element, KINDS.get(element.name) ?? element.name).flatMap((owner) => [
        owner,
        ...element.children.flatMap((child) => entry(child, XML_MEMBERS.get(child.name), `${owner.path}.`)),
      ]),
    );
}

function outlineIsml(file: SourceFile): Outlined[] {
  return parseIsml(file, new Diagnostics())
    .filter(({ kind }) => !kind.startsWith('resource'))
    .flatMap(({ kind, name, extent, memberExtents, attributes, methods, items }) => {
      const members = (memberKind: string, list: { name: Text }[]): Outlined[] =>
        list.map((member) => ({
          kind: memberKind,
          path: `${name.value}.${member.name.value}`,
          name: member.name,
          extent: withDocumentation(
            memberExtents.findLast(({ start }) => start <= member.name.span.start) ?? member.name.span,
          ),
        }));
      return [
        { kind: KINDS.get(kind) ?? kind, path: name.value, name, extent: withDocumentation(extent) },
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
