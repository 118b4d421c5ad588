import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText } from '../../diagnostics/source.js';
import { isIdentifier } from '../../support/java-names.js';
import { capitalize } from '../../support/names.js';
import type { UmlElement, UmlModel } from './uml.js';

/** UML takes any name, or none; Java does not. `First name` becomes `FirstName`, and a member without a name goes. */
export function maskNames({ classes, associations }: UmlModel, diagnostics: Diagnostics): void {
  const mask = (element: UmlElement): void => {
    const { value, span } = element.name;
    if (value === '' || isIdentifier(value)) return;
    const [first = '', ...rest] = value.match(/[\p{L}\p{N}_]+/gu) ?? [];
    element.name = plainText((first + rest.map(capitalize).join('')).replace(/^\p{N}/u, '_$&'), span);
  };
  const named = <T extends UmlElement>(members: T[]): T[] =>
    members.filter((member) => {
      mask(member);
      if (!member.name.value)
        diagnostics.report('not-applied', member.name.span, 'members without a name are left out');
      return member.name.value !== '';
    });
  for (const type of classes.filter(
    ({ stereotypes, metaclass }) => metaclass === 'Enumeration' || (metaclass !== 'Actor' && stereotypes.size > 0),
  )) {
    if (type.name.value.endsWith('[]') || /DataType|Primitive/.test(type.metaclass)) continue;
    mask(type);
    type.name = plainText(capitalize(type.name.value), type.name.span);
    [type.attributes, type.operations] = [named(type.attributes), named(type.operations)];
    type.operations.flatMap(({ parameters }) => parameters).forEach(mask);
  }
  associations.flatMap(({ ends }) => ends).forEach(mask);
}
