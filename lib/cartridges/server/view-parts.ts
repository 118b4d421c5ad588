import type { Entity } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import type { JavaFile } from '../java/java-file.js';
import { chain, identityOf } from './runtime-types.js';

/**
 * The most characters of calls in one method. javac's stack ends at a chain of some 600 calls, and a method holds 64 kB
 * of code; a call has at least 25 characters, and more of them than bytes.
 */
const LONGEST_CHAIN = 8000;
const INDENT = 16;

/** The methods of a resource that each add some columns to a view that is too wide for one expression. */
export class ViewParts {
  readonly methods: { name: string; type: string; body: string }[] = [];

  constructor(private readonly file: JavaFile) {}

  /** A view of the entity with its calls, in one chain where they fit. */
  viewOf(entity: Entity, calls: (string | false | undefined)[], indent: number): string {
    const { file } = this;
    const head = `${file.use('View')}.of(${identityOf(file, entity)})`;
    const groups = inGroups(calls.filter((call) => typeof call === 'string'));
    if (groups.length <= 1) return chain(head, calls, indent);
    const type = `${file.use('View')}<${file.use(qualifiedName(entity))}>`;
    return groups.reduce((view, group) => {
      const name = `part${this.methods.length + 1}`;
      this.methods.push({ name, type, body: chain('view', group, INDENT) });
      return `${name}(${view})`;
    }, head);
  }
}

function inGroups(calls: string[]): string[][] {
  const groups: string[][] = [];
  let length = Infinity;
  for (const call of calls) {
    length += call.length;
    if (length > LONGEST_CHAIN) {
      groups.push([]);
      length = call.length;
    }
    groups.at(-1)?.push(call);
  }
  return groups;
}
