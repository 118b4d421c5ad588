interface Property {
  otherwise: string;
  /** The values that it takes, where it does not take all. */
  takes?: RegExp;
}

const flag = (otherwise: boolean): Property => ({ otherwise: String(otherwise), takes: /^(true|false|1|0)$/i });
const namePart = (otherwise = ''): Property => ({ otherwise, takes: /^\w*$/ });

/** AndroMDA's namespace properties, and two of our own: `sqlNames` and `dateKeepsTime`. */
export const UML_PROPERTIES = {
  pluralizeAssociationEndNames: flag(true),
  relationNameSeparator: namePart('2'),
  foreignKeySuffix: namePart('_FK'),
  sqlNameSeparator: namePart('_'),
  tableNamePrefix: namePart(),
  tableNameSuffix: namePart(),
  columnNamePrefix: namePart(),
  columnNameSuffix: namePart(),
  maxSqlNameLength: { otherwise: '', takes: /^[1-9]\d{1,3}$/ },
  sqlNames: { otherwise: 'plain', takes: /^(plain|ejb3|hibernate)$/ },
  compositionDefinesEagerLoading: flag(true),
  parameterRequiredCheck: flag(true),
  persistenceProviderExtensions: { otherwise: '' },
  allowDefaultIdentifiers: flag(true),
  defaultIdentifierPattern: { otherwise: 'id' },
  defaultIdentifierType: { otherwise: 'datatype::Long' },
  defaultMultiplicity: { otherwise: '1', takes: /^(0\.\.)?1$/ },
  defaultStringLength: { otherwise: '20', takes: /^[1-9]\d{0,5}$/ },
  dateKeepsTime: flag(false),
  hibernateInheritanceStrategy: { otherwise: 'class', takes: /^(class|subclass|concrete|union-subclass)$/ },
  enumerationLiteralNameMask: { otherwise: 'none', takes: /^(none|upperunderscore)$/ },
  enforceEntityGeneralization: flag(true),
  securityRealm: { otherwise: '', takes: /^[\w.${}:/-]*$/ },
} satisfies Record<string, Property>;

export type UmlPropertyName = keyof typeof UML_PROPERTIES;

export const UML_PROPERTY_NAMES = Object.keys(UML_PROPERTIES) as UmlPropertyName[];

export function takesValue(name: UmlPropertyName, value: string): boolean {
  const { takes }: Property = UML_PROPERTIES[name];
  return takes?.test(value) ?? true;
}
