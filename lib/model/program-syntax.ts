import type { Span, Text } from '../diagnostics/source.js';

/** Controllers, services and pages as they are written, before names and types are known. */
export interface TypeSyntax {
  name: Text;
  arguments: TypeSyntax[];
}

export type ExpressionSyntax = { span: Span } & (
  | { kind: 'string'; text: Text }
  | { kind: 'number' | 'boolean'; value: string }
  | { kind: 'null' }
  | { kind: 'name'; name: Text }
  | { kind: 'resource'; key: Text }
  | { kind: 'member'; object: ExpressionSyntax; name: Text }
  | { kind: 'call'; object?: ExpressionSyntax; name: Text; arguments: ExpressionSyntax[] }
  | { kind: 'new'; type: TypeSyntax }
  | { kind: 'unary'; operator: string; operand: ExpressionSyntax }
  | { kind: 'binary'; operator: string; left: ExpressionSyntax; right: ExpressionSyntax }
  | { kind: 'is' | 'as'; operand: ExpressionSyntax; type: TypeSyntax }
);

export type CallSyntax = ExpressionSyntax & { kind: 'call' };

export type StatementSyntax = { span: Span } & (
  | { kind: 'variable'; type: TypeSyntax; name: Text; value?: ExpressionSyntax }
  /** An assignment, a call, or in a page a widget, which alone has an action or a body. */
  | {
      kind: 'expression';
      target?: ExpressionSyntax;
      operator?: string;
      value: ExpressionSyntax;
      action?: CallSyntax;
      body?: StatementSyntax[];
    }
  | { kind: 'if'; condition: ExpressionSyntax; then: StatementSyntax[]; otherwise: StatementSyntax[] }
  | { kind: 'while'; condition: ExpressionSyntax; body: StatementSyntax[] }
  | { kind: 'for'; type: TypeSyntax; name: Text; items: ExpressionSyntax; body: StatementSyntax[] }
  | { kind: 'return'; value?: ExpressionSyntax }
  | { kind: 'show' | 'go'; call: CallSyntax }
  | { kind: 'block'; name: Text; body: StatementSyntax[] }
  /** Where the parser gave up. */
  | { kind: 'broken' }
);

export interface ParameterSyntax {
  type: TypeSyntax;
  name: Text;
}

export interface AttributeSyntax extends ParameterSyntax {
  documentation?: string;
  renamedFrom?: Text;
  opposite?: Text;
  constraints: CallSyntax[];
}

/** An action of a controller, or a method of a service. */
export interface MethodSyntax {
  name: Text;
  documentation?: string;
  modifiers: string[];
  typeParameters: Text[];
  returns?: TypeSyntax;
  parameters: ParameterSyntax[];
  /** Absent for `;`. */
  body?: StatementSyntax[];
}

/** Where a declaration stands, which decides what its names mean. */
export interface Namespace {
  package: string;
  imports: Text[];
}

export const DECLARATION_KINDS = [
  'entity',
  'dto',
  'enum',
  'actor',
  'primitive',
  'constraint',
  'widget',
  'resources',
  'resourceBundle',
  'service',
  'controller',
  'page',
] as const;
export type DeclarationKind = (typeof DECLARATION_KINDS)[number];

/** One shape for all kinds; each kind has only the parts that its grammar allows. */
export interface ProgramDeclaration {
  kind: DeclarationKind;
  name: Text;
  renamedFrom?: Text;
  /** All of its text, and that of each member. */
  extent: Span;
  memberExtents: Span[];
  namespace: Namespace;
  documentation?: string;
  abstract: boolean;
  typeParameters: Text[];
  parameters: ParameterSyntax[];
  parent?: TypeSyntax;
  controller?: Text;
  attributes: AttributeSyntax[];
  /** The services that it `has`. */
  services: { type: TypeSyntax; name?: Text }[];
  methods: MethodSyntax[];
  /** The items of an enum, or the keys of resources with their texts. */
  items: { name: Text; text?: string; renamedFrom?: Text }[];
  body?: StatementSyntax[];
  /** Part of the standard library. */
  standard?: boolean;
}
