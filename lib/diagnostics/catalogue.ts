export type Severity = 'error' | 'warning';

interface Entry {
  severity: Severity;
  meaning: string;
}

const error = (meaning: string): Entry => ({ severity: 'error', meaning });
const warning = (meaning: string): Entry => ({ severity: 'warning', meaning });

/** Every diagnostic that a model can get. `docs/diagnostics.md` is tested against this list. */
export const CATALOGUE = {
  'unreadable-file': error('The file is too large, or its bytes do not match its encoding.'),
  'malformed-xml': error('The file is not well-formed XML, or is nested too deeply.'),
  'malformed-translations': error('A line in a file of translations cannot be read, or lacks a placeholder.'),
  'unknown-format': error('The file is a model in a format that cannot be read.'),
  'unknown-element': error('The element does not exist at this place.'),
  'unknown-attribute': error('The element has no such attribute.'),
  'missing-attribute': error('The element needs this attribute.'),
  'invalid-value': error('The value is not one that the attribute takes.'),
  'invalid-name': error('The name cannot be used in Java or in an address.'),
  'duplicate-name': error('Two things have the same name, or would give the same class, table or column.'),
  'unknown-reference': error('Nothing has this name.'),
  'ambiguous-reference': error('Several things have this name; give the package.'),
  'missing-key': error('The entity has no id field.'),
  'invalid-field': error('The settings of the field contradict each other or its type.'),
  'invalid-relation': error('The two ends of a relation, or its columns, do not fit.'),
  'invalid-inheritance': error('The entity cannot extend, or be extended, in this way.'),
  'invalid-path': error('The path cannot be used here.'),
  'invalid-view': error('The grid, form or dashboard cannot be shown as described.'),
  'expression-syntax': error('The JavaScript expression cannot be parsed, or uses a construct that models may not.'),
  'calculation-type': error('A computed field or a check combines values that do not fit.'),
  'circular-calculation': error('A computed field depends on itself.'),
  'query-syntax': error('The query cannot be parsed.'),
  'query-type': error('The query compares or combines values that do not fit.'),
  'missing-parameter': error('A parameter of a query gets no value.'),
  'unsupported-template': error('The <code> uses AngularJS that has no Vue translation.'),
  'needs-vue': error('The model has ISML pages, or a kind of screen, that the AngularJS front end cannot show.'),
  'isml-syntax': error('The ISML cannot be parsed.'),
  'jdl-syntax': error('The JDL file that is being imported cannot be parsed.'),
  'type-mismatch': error('A value is not of the type that its place needs.'),
  'invalid-statement': error('The statement or widget cannot stand here.'),
  'invalid-grant': error('The rule of access cannot apply to what it names.'),
  'invalid-command': error('The operation cannot be called over HTTP, or by a schedule.'),
  'invalid-transition': error('The field cannot have transitions, or this one leads nowhere.'),
  'java-limit': error('The Java that this would give is too large to be compiled or loaded.'),
  'database-limit': error("The project's database cannot create the table, or read the view."),
  'not-portable': warning("A database other than the project's could not create the table, or read the view."),
  'undeclared-role': warning('The model declares roles, and this one is not among them.'),
  'more-open': warning('The view shows records to users from whom the model otherwise keeps them.'),
  'unbound-query': warning('A condition of a Query is not written where it is used, so its values are not bound.'),
  'guessed-encoding': warning('The file is not UTF-8 and declares no other encoding; it was read as Windows-1252.'),
  'not-a-model': warning('The XML file is not a model, and was skipped.'),
  'not-applied': warning('The model says something that the generator does not act on.'),
  'default-applied': warning('A default of the format has been applied that is easily overlooked.'),
  'dangling-reference': warning('Nothing in the modules given has this name, so what needs it is left out.'),
  'override-ignored': warning('A later module changes what only the first declaration may set.'),
  'parameter-case': warning('An argument matches its parameter only when case is ignored; it is bound all the same.'),
  'read-only-column': warning('The column is marked editable, but cannot be written.'),
  'open-command': warning('Only some roles see the button, but anyone who is logged in can call its operation.'),
  'unreachable-transition': warning('No transition leads to a state that this one starts from.'),
  'browser-only-rule': warning('The condition reads only the row, but the server cannot evaluate it.'),
} as const satisfies Record<string, Entry>;

export type Code = keyof typeof CATALOGUE;
