// Writes `schemas/*.xsd` from the readers themselves, by noting what each asks of its element.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { create } from 'xmlbuilder2';
import { emptyDeclarations } from '../dist/lib/model/declarations.js';
import { IVIF_NAMESPACE, IVIF_ROOTS } from '../dist/lib/readers/ivif/roots.js';

const XS = 'http://www.w3.org/2001/XMLSchema';

/** Stands in for an `ElementReader` whose element has every child and only its required attributes. */
class Recorder {
  attributes = new Map();
  elements = new Map();
  diagnostics = { report() {}, unknown() {}, excuse() {} };

  constructor(name, types) {
    [this.name, this.types] = [name, types];
    for (const method of ['raw', 'code', 'text', 'string', 'sqlName']) this[method] = (key) => this.note(key);
    for (const method of ['list', 'order']) this[method] = (key) => this.note(key) ?? [];
    for (const method of ['content', 'documentation', 'skip']) this[method] = () => undefined;
  }

  note(name, facts = {}) {
    this.attributes.set(name, { ...this.attributes.get(name), ...facts });
  }

  required = (name) => this.note(name, { use: 'required' }) ?? { value: name };
  boolean = (name) => this.note(name, { type: 'xs:boolean' });
  integer = (name) => this.note(name, { type: 'xs:nonNegativeInteger' });
  choice = (name, values) => this.note(name, { values });
  markup = () => void (this.holdsMarkup = true);
  child = (name, read) => void this.children(name, read);

  children(names, read) {
    for (const name of [names].flat()) {
      // Children that one piece of code reads share a type, which also ends the nesting of fields in fields.
      const key = `${name} ${read}`;
      if (!this.types.has(key)) read(this.types.set(key, new Recorder(name, this.types)).get(key));
      this.elements.set(name, this.types.get(key));
    }
    return [];
  }
}

function writeType(parent, { elements, attributes, holdsMarkup }, names, name) {
  const type = parent.ele('xs:complexType', { name, mixed: true });
  const choice = type.ele('xs:choice', { minOccurs: 0, maxOccurs: 'unbounded' });
  for (const [child, recorder] of elements) choice.ele('xs:element', { name: child, type: names.get(recorder) });
  if (holdsMarkup) choice.ele('xs:any', { processContents: 'skip' });
  for (const [key, { values, ...facts }] of attributes) {
    const attribute = type.ele('xs:attribute', { name: key, ...facts });
    const restriction = values && attribute.ele('xs:simpleType').ele('xs:restriction', { base: 'xs:token' });
    for (const value of values ?? []) restriction.ele('xs:enumeration', { value });
  }
}

/** By file name. */
export function schemas() {
  return Object.entries(IVIF_ROOTS).map(([rootName, { schema, read }]) => {
    const root = new Recorder(rootName, new Map());
    read(root, emptyDeclarations());
    const all = [...root.types.values()];
    const nameOf = (recorder) => {
      const position = all.filter(({ name }) => name === recorder.name).indexOf(recorder);
      return recorder.name + (position > 0 ? position + 1 : '');
    };
    const names = new Map(all.map((recorder) => [recorder, nameOf(recorder)]));
    const namespace = IVIF_NAMESPACE + schema;
    const document = create({ encoding: 'utf-8' }).ele(XS, 'xs:schema', {
      xmlns: namespace,
      targetNamespace: namespace,
      elementFormDefault: 'qualified',
    });
    writeType(document.ele('xs:element', { name: rootName }), root, names);
    for (const [recorder, name] of names) writeType(document, recorder, names, name);
    return [`${schema}.xsd`, `${document.end({ prettyPrint: true })}\n`];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [name, text] of schemas()) writeFileSync(`schemas/${name}`, text);
