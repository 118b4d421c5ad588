import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Text } from '../diagnostics/source.js';
import { qualifiedName } from '../model/entities.js';
import { getOrAdd } from '../support/collections.js';
import { simpleName } from '../support/names.js';

/** Finds declarations of one kind by simple or qualified name. */
export class TypeIndex<T extends { name: string; package: string }> {
  readonly all: T[] = [];
  private readonly bySimpleName = new Map<string, T[]>();

  constructor(
    private readonly kind: string,
    private readonly diagnostics: Diagnostics,
  ) {}

  add(type: T): void {
    this.all.push(type);
    getOrAdd(this.bySimpleName, type.name, () => []).push(type);
  }

  /** A simple name means the declaration in the package `near`, if there is one. */
  matches(name: string, near?: string): T[] {
    const namesakes = this.bySimpleName.get(simpleName(name)) ?? [];
    if (name.includes('.')) return namesakes.filter((type) => qualifiedName(type) === name);
    const neighbours = namesakes.filter((type) => type.package === near);
    return neighbours.length > 0 ? neighbours : namesakes;
  }

  resolve(name: Text, near?: string, hint?: string, diagnostics = this.diagnostics): T | undefined {
    const found = this.matches(name.value, near);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      const options = found.map(qualifiedName).join(' or ');
      diagnostics.report(
        'ambiguous-reference',
        name.span,
        `there is more than one ${this.kind} "${name.value}"`,
        `write ${options}`,
      );
    } else {
      const candidates = name.value.includes('.')
        ? this.all.map((type) => ({ ...type, name: qualifiedName(type) }))
        : this.all.toSorted((a, b) => Number(b.package === near) - Number(a.package === near));
      diagnostics.unknown(`there is no ${this.kind}`, name, hint ? [] : candidates, hint);
    }
    return undefined;
  }
}
