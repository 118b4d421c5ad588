import type { SelectionDeclaration } from '../../model/declarations.js';
import type { SelectionOption } from '../../model/domain.js';
import { parseLiteral } from '../../model/literals.js';
import type { LinkContext } from '../context.js';
import { isMemberName, packageOr, isTypeName, Namespace } from '../naming.js';

export function linkSelection(declaration: SelectionDeclaration, context: LinkContext): void {
  const { diagnostics } = context;
  const { name, storedAs, documentation } = declaration;
  const owner = packageOr(declaration.package, context.classNames.selectionPackage, diagnostics);
  if (
    !isTypeName(name, 'selection', diagnostics) ||
    !context.classes.claim(`${owner}.${name.value}`, name.span, `a selection "${name.value}"`)
  )
    return;
  if (declaration.options.length === 0) diagnostics.report('invalid-value', name.span, `${name.value} has no options`);

  const [names, values] = [new Namespace(diagnostics, true), new Namespace(diagnostics, true)];
  const options = declaration.options.flatMap((option): SelectionOption[] => {
    if (
      !isMemberName(option.name, 'option', diagnostics) ||
      !names.claim(option.name.value, option.name.span, `an option "${option.name.value}"`)
    )
      return [];
    const value = parseLiteral({ type: storedAs }, option.value.value);
    if (value === undefined) {
      diagnostics.report(
        'invalid-value',
        option.value.span,
        `${name.value} is stored as integer, and "${option.value.value}" is not one`,
        'give the option a numeric value, or store the selection as string',
      );
    } else values.claim(value, option.value.span, `an option with the value "${value}"`);
    return [
      {
        name: option.name.value,
        value: value ?? option.value.value,
        title: option.title,
        renamedFrom: option.renamedFrom,
      },
    ];
  });
  context.selections.add({ name: name.value, span: name.span, package: owner, documentation, storedAs, options });
}
