import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import {
  classNameOf,
  COLLECTIONS,
  javaPackageOf,
  PRIMITIVES,
  type Symbols,
  TYPE_KINDS,
} from '../../languages/isml/symbols.js';
import type { Dto, Page, Type, Unit } from '../../model/program.js';
import type { Namespace, ProgramDeclaration, TypeSyntax } from '../../model/program-syntax.js';
import type { LinkContext } from '../context.js';
import { ANY, INVALID, plain, typeOfEmbeddable, VOID } from './types.js';

const SPECIAL = new Map<string, Type>([
  ['Any', ANY],
  ['Void', VOID],
  ['Null', { kind: 'null' }],
]);
const GENERIC = new Map([...COLLECTIONS.map((name) => [name, 1] as const), ['Type', 1], ['Map', 2]]);

/** Where a type is written. */
export interface TypeScope {
  namespace: Namespace;
  typeVariables: string[];
}

/** What the program declares, by its source, and the types that its names mean. */
export class Declared {
  readonly units = new Map<ProgramDeclaration, Unit>();
  readonly dtos = new Map<ProgramDeclaration, Dto>();
  readonly pages = new Map<ProgramDeclaration, Page>();
  readonly resourceKeys = new Set<string>();
  readonly diagnostics: Diagnostics;

  constructor(
    readonly symbols: Symbols,
    readonly context: LinkContext,
  ) {
    this.diagnostics = context.diagnostics;
  }

  standardUnit(name: string): Unit | undefined {
    return [...this.units].find(([source]) => source.standard && source.name.value === name)?.[1];
  }

  /** `Void` is a type only where `allowsVoid`. */
  type(syntax: TypeSyntax, scope: TypeScope, allowsVoid = false): Type {
    const { name } = syntax;
    const type = this.findType(
      name,
      scope,
      syntax.arguments.map((argument) => this.type(argument, scope)),
    );
    if (type && (type.kind !== 'void' || allowsVoid)) return type.kind === 'null' ? ANY : type;
    const { entities, selections, embeddables } = this.context;
    const known = [
      ...PRIMITIVES.keys(),
      ...GENERIC.keys(),
      'Any',
      ...this.symbols.candidates(TYPE_KINDS),
      ...entities.all,
      ...selections.all,
      ...embeddables.all,
    ];
    if (type) this.diagnostics.report('type-mismatch', name.span, 'Void is only what a method returns');
    else this.diagnostics.unknown('there is no type', name, known);
    return INVALID;
  }

  /** Undefined, with nothing reported, if the name is no type. Type arguments that are left out are `Any`. */
  findType(name: Text, scope: TypeScope, given: Type[] = [], depth = 0): Type | undefined {
    const declaration = this.symbols.find(TYPE_KINDS, name, scope.namespace);
    const arity = declaration ? declaration.typeParameters.length : (GENERIC.get(name.value) ?? 0);
    const type = scope.typeVariables.includes(name.value)
      ? { kind: 'variable' as const, name: name.value }
      : declaration
        ? this.declaredType(
            declaration,
            Array.from({ length: arity }, (_, index) => given[index] ?? ANY),
            depth,
          )
        : (builtInType(name.value, given) ?? this.modelType(name));
    if (type && given.length > 0 && given.length !== arity)
      this.diagnostics.report(
        'type-mismatch',
        name.span,
        `${name.value} takes ${arity} type argument${arity === 1 ? '' : 's'}`,
      );
    return type;
  }

  private declaredType(declaration: ProgramDeclaration, typeArguments: Type[], depth: number): Type {
    const { kind, parent, namespace, name } = declaration;
    const [service, dto] = [this.units.get(declaration), this.dtos.get(declaration)];
    if (service) return { kind: 'service', service, arguments: typeArguments };
    if (dto) return { kind: 'dto', dto };
    if (kind === 'primitive')
      return (
        (parent && depth < 20 && this.findType(parent.name, { namespace, typeVariables: [] }, [], depth + 1)) ||
        plain('string')
      );
    const { entityPackage, selectionPackage } = this.context.classNames;
    const owner = javaPackageOf(declaration) ?? (kind === 'enum' ? selectionPackage : entityPackage);
    return this.modelType({ value: `${owner}.${classNameOf(declaration)}`, span: name.span }) ?? INVALID;
  }

  private modelType(name: Text): Type | undefined {
    const { entities, selections, embeddables, classNames } = this.context;
    const [embeddable] = embeddables.matches(name.value);
    const [selection] = selections.matches(name.value);
    const entity =
      entities.matches(name.value).length > 0 ? entities.resolve(name, classNames.entityPackage) : undefined;
    if (entity) return { kind: 'entity', entity };
    return selection ? { kind: 'value', type: 'enum', selection } : embeddable && typeOfEmbeddable(embeddable);
  }
}

function builtInType(name: string, [first = ANY, second = ANY]: Type[]): Type | undefined {
  const primitive = PRIMITIVES.get(name);
  if (primitive) return plain(primitive);
  if (COLLECTIONS.includes(name)) return { kind: 'collection', item: first, isSet: name === 'Set' };
  return name === 'Map'
    ? { kind: 'map', key: first, value: second }
    : name === 'Type'
      ? { kind: 'class', of: first }
      : SPECIAL.get(name);
}
