import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { Candidate } from '../../diagnostics/suggestions.js';
import type { DeclarationKind, Namespace, ProgramDeclaration } from '../../model/program-syntax.js';
import type { ScalarType } from '../../model/types.js';
import { groupBy } from '../../support/collections.js';
import { isJavaKeyword } from '../../support/java-names.js';
import { capitalize, simpleName } from '../../support/names.js';

export const PRIMITIVES = new Map<string, ScalarType>(
  Object.entries({
    String: 'string',
    Email: 'string',
    Integer: 'integer',
    Long: 'long',
    Float: 'float',
    Double: 'double',
    Decimal: 'decimal',
    Boolean: 'boolean',
    Date: 'date',
    Time: 'time',
    DateTime: 'datetime',
    BytesArray: 'binary',
  } as const),
);
export const COLLECTIONS = ['Array', 'Collection', 'List', 'Queue', 'Set', 'Stack'];
export const TYPE_KINDS: DeclarationKind[] = ['entity', 'dto', 'enum', 'service', 'primitive'];

/** What ISML calls a plain type, if it has one. */
export function primitiveName(type: string): string | undefined {
  return [...PRIMITIVES].find(([, scalar]) => scalar === type)?.[0];
}

export function fullName({ namespace, name }: ProgramDeclaration): string {
  return namespace.package ? `${namespace.package}.${name.value}` : name.value;
}

/** In lower case, since Java cannot have a class and a package of one name. Undefined where the file names no package. */
export function javaPackageOf({ namespace }: ProgramDeclaration): string | undefined {
  const parts = namespace.package.toLowerCase().split('.');
  return (
    parts
      .map((part, index) =>
        isJavaKeyword(part) || (index === 0 && /^(java|javax|jakarta)$/.test(part)) ? `${part}_` : part,
      )
      .join('.') || undefined
  );
}

export function classNameOf({ name }: ProgramDeclaration): string {
  return capitalize(name.value);
}

export function formerClassName({ renamedFrom }: ProgramDeclaration): string | undefined {
  return renamedFrom && capitalize(renamedFrom.value);
}

/** Finds ISML's declarations across files and packages. */
export class Symbols {
  private readonly bySimpleName: Map<string, ProgramDeclaration[]>;

  constructor(
    readonly all: ProgramDeclaration[],
    private readonly diagnostics: Diagnostics,
  ) {
    this.bySimpleName = groupBy(all, ({ name }) => name.value);
  }

  /** Looks in the same package, then in what is imported, then in the standard library, and at last anywhere. */
  find(kinds: DeclarationKind[], name: Text, { package: home, imports }: Namespace): ProgramDeclaration | undefined {
    const namesakes = (this.bySimpleName.get(simpleName(name.value)) ?? []).filter(({ kind }) => kinds.includes(kind));
    if (name.value.includes('.')) return namesakes.find((declaration) => fullName(declaration) === name.value);
    const isImported = (spelling: string): boolean => imports.some(({ value }) => value === spelling);
    const tests: ((declaration: ProgramDeclaration) => boolean)[] = [
      ({ namespace, standard }) => namespace.package === home && !standard,
      (declaration) => isImported(fullName(declaration)),
      ({ namespace }) => isImported(`${namespace.package}.*`),
      ({ standard }) => !standard,
      () => true,
    ];
    const found = tests.map((test) => namesakes.filter(test)).find((matches) => matches.length > 0) ?? [];
    const meanings = [...new Set(found.map(fullName))];
    if (meanings.length > 1)
      this.diagnostics.report(
        'ambiguous-reference',
        name.span,
        `there is more than one "${name.value}"`,
        `import or write ${meanings.join(' or ')}`,
      );
    return found[0];
  }

  candidates(kinds: DeclarationKind[]): Candidate[] {
    return this.all
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ name }) => ({ name: name.value, span: name.span }));
  }

  namesOf(kinds: DeclarationKind[]): string[] {
    return this.all.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name.value);
  }
}
