import { freeName, pascalCase } from '../../../support/names.js';

const MAX_LENGTH = 100;

/** Makes names that Java takes from Axelor's, such as `SaleOrderGrid` from `sale-order-grid`. No two are alike. */
export class TypeNames {
  private readonly taken: Set<string>;

  constructor(taken: string[]) {
    this.taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  claim(written: string, suffix = ''): string {
    const stem = pascalCase(written)
      .replace(/^(?!\p{Lu})/u, 'The')
      .slice(0, MAX_LENGTH);
    const name = freeName(stem.endsWith(suffix) ? stem : stem + suffix, (each) => this.taken.has(each.toLowerCase()));
    this.taken.add(name.toLowerCase());
    return name;
  }
}
