import type { Guarded } from './access.js';
import type { Declared, Entity, Field, ValueType } from './domain.js';
import type { Translated } from './languages.js';

/** The types of controllers, services and pages. */
export type Type =
  | ({ kind: 'value' } & ValueType)
  | { kind: 'entity'; entity: Entity }
  | { kind: 'dto'; dto: Dto }
  | { kind: 'service'; service: Unit; arguments: Type[] }
  | { kind: 'collection'; item: Type; isSet?: boolean }
  | { kind: 'map'; key: Type; value: Type }
  | { kind: 'class'; of: Type }
  | { kind: 'variable'; name: string }
  /** `invalid` is the type of what has been reported already; it fits everywhere, and is never in a Model. */
  | { kind: 'any' | 'null' | 'void' | 'invalid' };

export interface Dto extends Declared {
  package: string;
  documentation?: string;
  parent?: Dto;
  attributes: { name: string; type: Type; field?: Field }[];
  /** The runtime has the class. */
  standard?: boolean;
}

export interface Variable {
  /** Distinct within its method or page. */
  name: string;
  type: Type;
  /** An input of a page writes it. */
  isBound?: boolean;
}

export interface Method extends Declared, Guarded, Translated<'title'> {
  owner: Unit;
  /** Its name in Java, which differs where two overloads would be one method there. */
  javaName: string;
  isOverloaded: boolean;
  overrides?: Method;
  documentation?: string;
  typeParameters: string[];
  parameters: Variable[];
  /** Absent for an action. */
  returns?: Type;
  /** Absent when it is written in Java. */
  body?: Statement[];
  /** An action that the menu offers. */
  isDefault: boolean;
  /** A page offers it, or another action goes on to it. */
  isCalled?: boolean;
}

/** A controller, whose methods are its actions, or a service. */
export interface Unit extends Declared, Translated<'title'> {
  kind: 'controller' | 'service';
  renamedFrom?: string;
  package: string;
  documentation?: string;
  typeParameters: string[];
  parent?: Type & { kind: 'service' };
  services: { name: string; type: Type & { kind: 'service' } }[];
  attributes: Variable[];
  methods: Method[];
  /** Declared by the standard library. */
  builtIn?: boolean;
  /** The runtime has the class. */
  standard?: boolean;
}

export type Value = { type: Type } &
  /** In the canonical form of `parseLiteral`; absent for null. */
  (
    | { kind: 'literal'; value?: string }
    | { kind: 'variable'; variable: Variable }
    | { kind: 'property'; owner: Value; name: string; field?: Field }
    /** Without a receiver, a method of the same unit. */
    | { kind: 'call'; receiver?: Value; method: Method; arguments: Value[] }
    /** A function of the runtime's `Ops`. */
    | { kind: 'helper'; name: string; arguments: Value[] }
    | { kind: 'operator'; operator: string; operands: Value[] }
    /** One that the unit `has`, by name; or else by its type. */
    | { kind: 'service'; name?: string }
    | { kind: 'new' | 'class' }
    | { kind: 'convert'; operand: Value }
    | { kind: 'is'; operand: Value; tested: Type }
    | { kind: 'text'; key: string }
    /** A condition of a query: fixed text, with values between that are bound. */
    | { kind: 'condition'; texts: string[]; values: Value[] }
    /** In the action of a widget: what the page gave it. */
    | { kind: 'captured'; index: number }
  );

/** What can be assigned to. */
export type Place = Value & { kind: 'variable' | 'property' };

export interface ActionCall {
  controller: Unit;
  action: Method;
  arguments: Value[];
}

export type Statement =
  | { kind: 'declare'; variable: Variable; value: Value }
  | { kind: 'assign'; place: Place; value: Value }
  | { kind: 'evaluate'; value: Value }
  | { kind: 'if'; condition: Value; then: Statement[]; otherwise: Statement[] }
  | { kind: 'while'; condition: Value; body: Statement[] }
  | { kind: 'for'; variable: Variable; items: Value; body: Statement[] }
  | { kind: 'return'; value?: Value }
  | { kind: 'show'; page: Page; arguments: Value[] }
  | ({ kind: 'go' } & ActionCall);

/** Whether nothing can run after these statements. */
export function ends(statements: Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === 'if') return ends(last.then) && ends(last.otherwise);
  return last !== undefined && ['return', 'show', 'go'].includes(last.kind);
}

export interface Page extends Declared, Translated<'title'> {
  package: string;
  documentation?: string;
  controller?: Unit;
  parameters: Variable[];
  content: PageNode[];
}

/** Each `id` names the node's data in what the server sends for the page. */
export type PageNode =
  | Widget
  | { kind: 'if'; id: string; condition: Value; then: PageNode[]; otherwise: PageNode[] }
  | { kind: 'for'; id: string; variable: Variable; items: Value; body: PageNode[] }
  | { kind: 'statement'; statement: Statement };

export interface Widget {
  kind: 'widget';
  id: string;
  /** A standard widget, or one of the user's that is written in Vue. */
  name: string;
  isCustom?: boolean;
  /** What it shows, by name. */
  properties: [string, Value][];
  input?: Input;
  trigger?: Trigger;
  /** The unnamed one is `default`. */
  blocks: [string, PageNode[]][];
}

export interface Input {
  place: Place;
  isSecret?: boolean;
  /** For a value that is chosen: from these, from all that its type has, or from the rows of a table. */
  choices?: Value | 'all' | 'rows';
  /** The choices are records, and what is written is this key of the chosen one. */
  keyed?: { entity: Entity; key: Field };
  preselected?: Value;
}

export interface Trigger extends ActionCall {
  /** What the arguments are made of. Those that an input writes are read when the action runs; the rest are fixed now. */
  captures: Value[];
  /** The widgets whose input belongs to what the action is given. */
  inputs: string[];
  validates: boolean;
}

/** The nodes and all that is inside them, in the order of the source. */
export function nodesOf(nodes: PageNode[]): PageNode[] {
  return nodes.flatMap((node) => [node, ...nodesOf(nodesInside(node))]);
}

function nodesInside(node: PageNode): PageNode[] {
  if (node.kind === 'widget') return node.blocks.flatMap(([, content]) => content);
  if (node.kind === 'if') return [...node.then, ...node.otherwise];
  return node.kind === 'for' ? node.body : [];
}

export function widgetsOf(nodes: PageNode[]): Widget[] {
  return nodesOf(nodes).filter((node) => node.kind === 'widget');
}

export interface Bundle extends Declared {
  /** Such as `es-CO`; empty for the bundle of all other languages. */
  language: string;
  texts: Map<string, string>;
}

/** Where `DefaultPageDispatcher` sends the records of an entity. */
export interface Dispatch {
  verb: string;
  entity: Entity;
  action: Method;
}

export interface Program {
  controllers: Unit[];
  services: Unit[];
  dtos: Dto[];
  pages: Page[];
  bundles: Bundle[];
  dispatches: Dispatch[];
}

/** The unit, and each that it extends. */
export function ancestry(unit: Unit): Unit[] {
  return unit.parent ? [unit, ...ancestry(unit.parent.service)] : [unit];
}

/** Services with type parameters, and those that extend the library's, are made with `new`; all others are CDI beans. */
export function isBean(service: Unit): boolean {
  return (
    service.kind === 'controller' ||
    (service.typeParameters.length === 0 && !ancestry(service).some(({ standard }) => standard))
  );
}
