import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { describeSpan, type Span, type Text } from '../diagnostics/source.js';
import { isIdentifier, isQualifiedName } from '../support/java-names.js';
import { capitalize } from '../support/names.js';

/** With the suffixes that generated files add, a longer name would not fit a file system. */
const MAX_NAME_LENGTH = 120;

export function memberNameFault(name: string): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return `is longer than ${MAX_NAME_LENGTH} characters`;
  return isIdentifier(name) ? undefined : 'may hold only letters, digits and _, and cannot start with a digit';
}

export function typeNameFault(name: string): string | undefined {
  return memberNameFault(name) ?? (/^\p{Lu}/u.test(name) ? undefined : 'must start with a capital letter');
}

export function roleNameFault(name: string): string | undefined {
  return /^[\p{L}\p{N}_.:-]{1,100}$/u.test(name) ? undefined : 'may hold only letters, digits and _ . : -';
}

export function packageNameFault(name: string): string | undefined {
  if (!isQualifiedName(name)) return 'must be Java names, none a keyword, with dots between them';
  return /^(java|javax|jakarta)(\.|$)|^com\.iorga\.ivif\.ja$/.test(name) ? 'belongs to a library' : undefined;
}

function passes(name: Text, what: string, fault: string | undefined, diagnostics: Diagnostics): boolean {
  if (fault === undefined) return true;
  const hint =
    typeNameFault(capitalize(name.value)) === undefined && what !== 'package'
      ? `did you mean "${capitalize(name.value)}"?`
      : undefined;
  diagnostics.report('invalid-name', name.span, `the ${what} name "${name.value}" ${fault}`, hint);
  diagnostics.excuse(name.value);
  return false;
}

export const isTypeName = (name: Text, what: string, diagnostics: Diagnostics): boolean =>
  passes(name, what, typeNameFault(name.value), diagnostics);
export const isMemberName = (name: Text, what: string, diagnostics: Diagnostics): boolean =>
  passes(name, what, memberNameFault(name.value), diagnostics);
export const isPackageName = (name: Text, diagnostics: Diagnostics): boolean =>
  passes(name, 'package', packageNameFault(name.value), diagnostics);

export function isClassName(name: Text, diagnostics: Diagnostics): boolean {
  const isFull = isQualifiedName(name.value) && /\.\p{Lu}[^.]*$/u.test(name.value);
  return passes(
    name,
    'class',
    isFull ? undefined : 'must be a package followed by a class, as in com.example.Rules',
    diagnostics,
  );
}

/** A set of names that must differ, by default even when case is ignored, as on many file systems and databases. */
export class Namespace {
  private readonly taken = new Map<string, Span>();

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly caseMatters = false,
  ) {}

  has(name: string): boolean {
    return this.taken.has(this.keyOf(name));
  }

  /** Reports `description` as a duplicate, and answers false, if the name is taken. */
  claim(name: string, span: Span, description: string): boolean {
    const first = this.taken.get(this.keyOf(name));
    if (first)
      this.diagnostics.report(
        'duplicate-name',
        span,
        `${description} exists already`,
        `the first is at ${describeSpan(first)}`,
      );
    else this.taken.set(this.keyOf(name), span);
    return !first;
  }

  private keyOf(name: string): string {
    return this.caseMatters ? name : name.toLowerCase();
  }
}

/** The package that is written, unless there is none or it is refused. */
export function packageOr(written: Text | undefined, fallback: string, diagnostics: Diagnostics): string {
  return written && isPackageName(written, diagnostics) ? written.value : fallback;
}
