import type { Span, Text } from '../../diagnostics/source.js';
import type { Candidate } from '../../diagnostics/suggestions.js';
import type { Type, Unit, Value, Variable } from '../../model/program.js';
import { javaMember } from '../../support/java-names.js';
import { freeName } from '../../support/names.js';
import type { Declared, TypeScope } from './declared.js';
import { describe } from './types.js';

/** Names that the class of a page uses for its own variables. */
const RESERVED_IN_PAGES = /^(frame|values|offer|arguments)$/;
/** Users' classes repeat the parameters of a method under these names with `_`, and their code uses them. */
const RESERVED_IN_METHODS = /^(frame\d*|item\d*|each|values|offer|arguments|w\d+)$/;

/** What names mean at one place in a method or a page. */
export class Scope {
  private readonly names = new Map<string, { value: Value; span?: Span }>();

  constructor(
    readonly declared: Declared,
    readonly types: TypeScope,
    /** Whose methods and services can be named. In a page, its controller. */
    readonly unit: Unit | undefined,
    readonly inPage: boolean,
    private readonly outer?: Scope,
    /** Java lets no variable hide another, so each gets a name of its own in the whole method. */
    private readonly javaNames = new Set<string>(),
  ) {}

  inner(): Scope {
    return new Scope(this.declared, this.types, this.unit, this.inPage, this, this.javaNames);
  }

  /** For the body of a widget, which becomes part of the same page but sees none of its names. */
  apart(types: TypeScope): Scope {
    return new Scope(this.declared, types, this.unit, this.inPage, undefined, this.javaNames);
  }

  declare(name: Text, type: Type): Variable {
    const variable = this.hidden(name.value, type);
    this.define(name, { kind: 'variable', variable, type });
    return variable;
  }

  /** A variable that the source has no name for. */
  hidden(name: string, type: Type): Variable {
    const reserved = this.inPage ? RESERVED_IN_PAGES : RESERVED_IN_METHODS;
    const free = freeName(reserved.test(name) ? `${name}_` : javaMember(name), (candidate) =>
      this.javaNames.has(candidate),
    );
    this.javaNames.add(free);
    return { name: free, type };
  }

  define(name: Text, value: Value): void {
    if (this.names.has(name.value))
      this.declared.diagnostics.report('duplicate-name', name.span, `"${name.value}" is declared here already`);
    this.names.set(name.value, { value, span: name.span });
  }

  /** Brings in a variable that the signature has named. */
  adopt(name: string, variable: Variable, span?: Span): void {
    this.javaNames.add(variable.name);
    this.names.set(name, { value: { kind: 'variable', variable, type: variable.type }, span });
  }

  find(name: string): Value | undefined {
    return this.names.get(name)?.value ?? this.outer?.find(name);
  }

  visibleNames(): Candidate[] {
    const own = [...this.names].map(([name, { value, span }]) => ({ name, span, typeName: describe(value.type) }));
    return [...own, ...(this.outer?.visibleNames() ?? [])];
  }
}
