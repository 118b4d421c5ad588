import { plainText, type Text } from '../../diagnostics/source.js';
import type { XmlElement } from '../xml/parse.js';
import {
  addTag,
  CLASSIFIERS,
  takeTag,
  type UmlElement,
  type UmlEnd,
  type UmlModel,
  type UmlOperation,
  type UmlProperty,
  type UmlReference,
} from './uml.js';
import {
  attribute,
  attributeText,
  contentText,
  descendant,
  elementOf,
  idOf,
  idsOf,
  isMany,
  isProfile,
  plainComment,
  referenceOf,
  referencesOf,
  subPackage,
} from './xmi.js';

/** The wrappers `<Owner.feature>`, whichever metaclass the tool names as the owner. */
function wrappers(element: XmlElement, feature: string): XmlElement[] {
  return element.children.filter(({ name }) => name.endsWith(`.${feature}`));
}

function parts(element: XmlElement, feature: string): XmlElement[] {
  return wrappers(element, feature).flatMap(({ children }) => children);
}

function references(element: XmlElement, feature: string): UmlReference[] {
  return referencesOf(element, feature, parts(element, feature));
}

/** Reads UML 1.4, as MagicDraw 9, Poseidon and ArgoUML write it. */
export class Uml1Reader {
  private readonly byId = new Map<string, XmlElement>();
  /** Some tools say on the stereotype what it extends. */
  private readonly extensions: { name: string; ids: string[] }[] = [];

  constructor(private readonly into: UmlModel) {}

  read(root: XmlElement): void {
    this.index(root);
    for (const content of root.children.filter(({ name }) => name === 'XMI.content'))
      this.readMembers(content.children, '');
  }

  private index(element: XmlElement): void {
    if (idOf(element)) this.byId.set(idOf(element), element);
    const ids = element.name === 'Stereotype' ? idsOf(references(element, 'extendedElement')) : [];
    if (ids.length > 0) this.extensions.push({ name: attribute(element, 'name') ?? '', ids });
    if (element.name !== 'XMI.extensions') for (const child of element.children) this.index(child);
  }

  private nameOf({ id, name }: UmlReference): string {
    return attribute(this.byId.get(id ?? ''), 'name') ?? name ?? '';
  }

  private readMembers(members: XmlElement[], owner: string): void {
    for (const member of members.filter(idOf)) {
      const name = attribute(member, 'name') ?? '';
      const isPackage = member.name === 'Package';
      if (isPackage && isProfile(name)) continue;
      this.readMember(member, owner);
      this.readMembers(parts(member, 'ownedElement'), isPackage ? subPackage(owner, name) : owner);
    }
  }

  private readMember(member: XmlElement, owner: string): void {
    const { into } = this;
    const ids = (feature: string): string[] => idsOf(references(member, feature));
    if (CLASSIFIERS.includes(member.name)) {
      const features = [...parts(member, 'feature'), ...parts(member, 'literal')];
      into.classes.push({
        ...this.element(member),
        metaclass: member.name,
        package: owner,
        abstract: attribute(member, 'isAbstract') === 'true',
        attributes: features
          .filter(({ name }) => name === 'Attribute' || name === 'EnumerationLiteral')
          .map((feature) => this.property(feature)),
        operations: features.filter(({ name }) => name === 'Operation').map((feature) => this.operation(feature)),
      });
    }
    const ends = parts(member, 'connection');
    if (ends.length > 0) into.associations.push({ ...this.element(member), ends: ends.map((end) => this.end(end)) });
    if (member.name === 'Generalization')
      for (const parent of references(member, 'parent'))
        into.generalizations.push({ child: ids('child')[0] ?? '', parent });
    if (member.name === 'Dependency' || member.name === 'Usage')
      for (const client of ids('client'))
        for (const supplier of ids('supplier'))
          into.dependencies.push({ client, supplier, element: this.element(member) });
    const body = member.name === 'Constraint' ? this.expression(member, 'body') : undefined;
    if (body) into.constraints.push({ constrained: ids('constrainedElement'), body });
  }

  private element(source: XmlElement): UmlElement {
    const element = elementOf(source);
    for (const stereotype of references(source, 'stereotype')) element.stereotypes.add(this.nameOf(stereotype));
    for (const { name, ids } of this.extensions) if (ids.includes(element.id)) element.stereotypes.add(name);
    for (const tag of parts(source, 'taggedValue')) {
      const name = attribute(tag, 'name') || (attribute(tag, 'tag') ?? this.nameOf(references(tag, 'type')[0] ?? {}));
      const literals = references(tag, 'referenceValue').map((value) => plainText(this.nameOf(value), tag.nameSpan));
      for (const value of [...wrappers(tag, 'dataValue').map(contentText), ...literals, attributeText(tag, 'value')])
        addTag(element, name, value);
    }
    const comment = this.byId.get(references(source, 'comment')[0]?.id ?? '');
    element.documentation = plainComment(
      takeTag(element, 'documentation')?.value ?? attribute(comment, 'body') ?? attribute(comment, 'name'),
    );
    return element;
  }

  private expression(owner: XmlElement, feature: string): Text | undefined {
    const [expression] = parts(owner, feature);
    const [nested] = expression ? wrappers(expression, 'body') : [];
    const body = nested ? contentText(nested) : expression && attributeText(expression, 'body');
    return body?.value.trim() ? body : undefined;
  }

  private property(source: XmlElement): UmlProperty {
    const multiplicity =
      this.byId.get(references(source, 'multiplicity')[0]?.id ?? '') ?? parts(source, 'multiplicity')[0];
    const range = multiplicity && descendant(multiplicity, 'MultiplicityRange');
    return {
      ...this.element(source),
      type: references(source, 'participant')[0] ?? references(source, 'type')[0],
      // A bare * is written with both bounds -1.
      lower: range && Math.max(0, Number(attribute(range, 'lower')) || 0),
      many: isMany(attribute(range, 'upper')),
      static: attribute(source, 'ownerScope') === 'classifier',
      initial: this.expression(source, 'initialValue'),
      isLiteral: source.name === 'EnumerationLiteral',
    };
  }

  private end(source: XmlElement): UmlEnd {
    const aggregation = attribute(source, 'aggregation');
    return {
      ...this.property(source),
      navigable: attribute(source, 'isNavigable') === 'true',
      protected: attribute(source, 'visibility') === 'protected',
      aggregation: aggregation === 'composite' ? 'composite' : aggregation === 'aggregate' ? 'shared' : undefined,
    };
  }

  private operation(source: XmlElement): UmlOperation {
    const parameters = parts(source, 'parameter').map(
      (parameter) => this.byId.get(referenceOf(parameter).id ?? '') ?? parameter,
    );
    const result = parameters.find((parameter) => attribute(parameter, 'kind') === 'return');
    return {
      ...this.element(source),
      static: attribute(source, 'ownerScope') === 'classifier',
      isQuery: attribute(source, 'isQuery') === 'true',
      parameters: parameters.filter((parameter) => parameter !== result).map((parameter) => this.property(parameter)),
      result: result && this.property(result),
      raises: references(source, 'raisedSignal'),
    };
  }
}
