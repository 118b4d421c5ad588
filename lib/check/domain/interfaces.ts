import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import { catchingFaults, Fault } from '../../languages/fault.js';
import type { JavaTypeName } from '../../model/domain.js';
import { isQualifiedName } from '../../support/java-names.js';

/** Parses `a.B<c.D>, e.F`. `qualify` gives a simple name its package, or undefined if it has none. */
export function parseInterfaces(
  text: Text,
  qualify: (name: string) => string | undefined,
  diagnostics: Diagnostics,
): JavaTypeName[] {
  const tokens = [...text.value.matchAll(/[^\s<>,]+|[<>,]/g)];
  let next = 0;
  const fault = (message: string, at = next): Fault => {
    const start = tokens[at]?.index ?? text.value.length;
    return new Fault('invalid-name', { start, end: start + (tokens[at]?.[0].length ?? 0) }, message);
  };
  const accept = (symbol: string): boolean => tokens[next]?.[0] === symbol && ++next > 0;

  const type = (): JavaTypeName => {
    const written = tokens[next]?.[0] ?? '';
    const name = isQualifiedName(written) ? (written.includes('.') ? written : qualify(written)) : undefined;
    if (name === undefined) throw fault('expected the full name of a Java type');
    next++;
    const typeArguments: JavaTypeName[] = [];
    if (accept('<')) {
      do typeArguments.push(type());
      while (accept(','));
      if (!accept('>')) throw fault('expected ">"');
    }
    return { name, arguments: typeArguments };
  };

  const parsed = catchingFaults(text, 'invalid-name', diagnostics, () => {
    const types: JavaTypeName[] = [];
    for (; next < tokens.length; accept(',')) types.push(type());
    return types;
  });
  return parsed ?? [];
}
