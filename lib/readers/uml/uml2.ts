import type { Text } from '../../diagnostics/source.js';
import { getOrAdd } from '../../support/collections.js';
import type { XmlElement } from '../xml/parse.js';
import {
  addTag,
  CLASSIFIERS,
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
  referencesOf,
  subPackage,
} from './xmi.js';

const MEMBERS = ['packagedElement', 'ownedMember', 'nestedClassifier', 'ownedUseCase', 'ownedRule'];

function children(element: XmlElement, ...names: string[]): XmlElement[] {
  return element.children.filter(({ name }) => names.includes(name));
}

function references(element: XmlElement, feature: string): UmlReference[] {
  return referencesOf(element, feature, children(element, feature));
}

function metaclassOf(element: XmlElement): string {
  return (attribute(element, 'xmi:type') ?? attribute(element, 'xsi:type') ?? element.name).replace(/.*:/, '');
}

/** Reads UML 2, as Eclipse and MagicDraw 16 and later write it. */
export class Uml2Reader {
  private readonly byId = new Map<string, XmlElement>();
  /** The stereotypes that are applied to each element. */
  private readonly applications = new Map<string, XmlElement[]>();

  constructor(
    private readonly into: UmlModel,
    private readonly readsAnnotations: boolean,
  ) {}

  read(root: XmlElement): void {
    const top = root.name === 'XMI' ? root.children : [root];
    for (const element of top) {
      const base = [...element.attributes.keys(), ...element.children.map(({ name }) => name)].find((name) =>
        name.startsWith('base_'),
      );
      if (base)
        for (const id of idsOf(references(element, base))) getOrAdd(this.applications, id, () => []).push(element);
      else if (element.name !== 'Extension') this.index(element);
    }
    for (const model of top.filter(({ name }) => name === 'Model' || name === 'Package')) this.readMembers(model, '');
  }

  private index(element: XmlElement): void {
    if (idOf(element)) this.byId.set(idOf(element), element);
    for (const child of element.children) this.index(child);
  }

  private readMembers(container: XmlElement, owner: string): void {
    for (const member of children(container, ...MEMBERS, 'ownedOperation')) {
      const [metaclass, name] = [
        member.name === 'ownedRule' ? 'Constraint' : metaclassOf(member),
        attribute(member, 'name') ?? '',
      ];
      if (metaclass === 'Profile' || (metaclass === 'Package' && isProfile(name))) continue;
      this.readMember(member, metaclass, owner);
      this.readMembers(member, metaclass === 'Package' ? subPackage(owner, name) : owner);
    }
  }

  private readMember(member: XmlElement, metaclass: string, owner: string): void {
    const { into } = this;
    const ids = (feature: string): string[] => idsOf(references(member, feature));
    if (CLASSIFIERS.includes(metaclass)) {
      into.classes.push({
        ...this.element(member),
        metaclass,
        package: owner,
        abstract: attribute(member, 'isAbstract') === 'true',
        attributes: children(member, 'ownedAttribute', 'ownedLiteral')
          .filter((property) => references(property, 'association').length === 0)
          .map((property) => this.property(property)),
        operations: children(member, 'ownedOperation').map((operation) => this.operation(operation)),
      });
      for (const parent of children(member, 'generalization').flatMap((link) => references(link, 'general')))
        into.generalizations.push({ child: idOf(member), parent });
    }
    if (metaclass.startsWith('Association'))
      into.associations.push({ ...this.element(member), ends: this.ends(member) });
    if (metaclass === 'Dependency' || metaclass === 'Usage')
      for (const client of ids('client'))
        for (const supplier of ids('supplier'))
          into.dependencies.push({ client, supplier, element: this.element(member) });
    const body = metaclass === 'Constraint' ? this.value(member, 'specification') : undefined;
    if (body) into.constraints.push({ constrained: ids('constrainedElement'), body });
  }

  private element(source: XmlElement): UmlElement {
    const element = elementOf(source);
    const annotated = (kind: string, part: string): XmlElement[] =>
      children(source, 'eAnnotations')
        .filter((annotation) => this.readsAnnotations && attribute(annotation, 'source') === kind)
        .flatMap((annotation) => children(annotation, part));
    for (const keyword of annotated('keywords', 'details')) element.stereotypes.add(attribute(keyword, 'key') ?? '');
    // Eclipse UML2 1.x keeps a stereotype inside its element, as `profile__Entity`.
    for (const application of [
      ...(this.applications.get(element.id) ?? []),
      ...annotated('appliedStereotypes', 'contents'),
    ]) {
      element.stereotypes.add(metaclassOf(application).replace(/.*__/, ''));
      const values: [string, Text][] = [
        ...[...application.attributes].map(([name, { text }]): [string, Text] => [name, text]),
        ...application.children.map((child): [string, Text] => [child.name, contentText(child)]),
      ];
      for (const [name, value] of values) if (!name.startsWith('base_')) addTag(element, name, value);
    }
    const [comment] = children(source, 'ownedComment');
    element.documentation = plainComment(attribute(comment, 'body') ?? (comment && descendant(comment, 'body')?.text));
    return element;
  }

  private value(owner: XmlElement, feature: string): Text | undefined {
    const [specification] = children(owner, feature);
    if (!specification) return undefined;
    const [body, instance] = [
      descendant(specification, 'body'),
      this.byId.get(references(specification, 'instance')[0]?.id ?? ''),
    ];
    const written = [
      body && contentText(body),
      instance && attributeText(instance, 'name'),
      attributeText(specification, 'value'),
      attributeText(specification, 'body'),
    ];
    // Tools leave out the value that a literal has by default.
    const implied = { LiteralInteger: '0', LiteralBoolean: 'false' }[metaclassOf(specification)];
    return (
      written.find((text) => text?.value.trim()) ??
      (implied ? { value: implied, span: specification.nameSpan } : undefined)
    );
  }

  private property(source: XmlElement): UmlProperty {
    const [lower, upper] = [descendant(source, 'lowerValue'), descendant(source, 'upperValue')];
    return {
      ...this.element(source),
      type: references(source, 'type')[0],
      lower: lower && Math.max(0, Number(attribute(lower, 'value')) || 0),
      many: isMany(attribute(upper, 'value')),
      static: attribute(source, 'isStatic') === 'true',
      initial:
        this.value(source, 'defaultValue') ??
        (this.readsAnnotations ? source.attributes.get('default')?.text : undefined),
      isLiteral: source.name === 'ownedLiteral',
    };
  }

  private ends(association: XmlElement): UmlEnd[] {
    const members = idsOf(references(association, 'memberEnd')).flatMap((id) => this.byId.get(id) ?? []);
    const sources = members.length > 0 ? members : children(association, 'ownedEnd');
    const marked = idsOf(references(association, 'navigableOwnedEnd'));
    return sources.map((source, index) => {
      // UML 2 marks the end that is typed by the part.
      const aggregation = attribute(sources[1 - index], 'aggregation');
      return {
        ...this.property(source),
        navigable: source.name === 'ownedAttribute' || marked.includes(idOf(source)),
        protected: attribute(source, 'visibility') === 'protected',
        aggregation: aggregation === 'composite' || aggregation === 'shared' ? aggregation : undefined,
      };
    });
  }

  private operation(source: XmlElement): UmlOperation {
    const parameters = children(source, 'ownedParameter', 'returnResult');
    const result = parameters.find(
      (parameter) => parameter.name === 'returnResult' || attribute(parameter, 'direction') === 'return',
    );
    return {
      ...this.element(source),
      static: attribute(source, 'isStatic') === 'true',
      isQuery: attribute(source, 'isQuery') === 'true',
      parameters: parameters.filter((parameter) => parameter !== result).map((parameter) => this.property(parameter)),
      result: result && this.property(result),
      raises: references(source, 'raisedException'),
    };
  }
}
