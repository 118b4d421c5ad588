const PACKAGES: Record<string, string> = {
  'java.lang':
    'Boolean Character Class Double Float IllegalArgumentException Integer Long NullPointerException Object Override String',
  'java.io': 'Serializable',
  'java.math': 'BigDecimal',
  'java.time': 'Instant LocalDate LocalTime',
  'java.util': 'ArrayList LinkedHashSet List Objects Set UUID',
  'java.util.stream': 'Collectors Stream',
  'jakarta.annotation.security': 'DenyAll PermitAll RolesAllowed RunAs',
  'jakarta.ejb': 'Local LocalBean Stateless TransactionAttribute TransactionAttributeType',
  'jakarta.enterprise.context': 'ApplicationScoped',
  'jakarta.inject': 'Inject',
  'jakarta.persistence': `AssociationOverride AttributeConverter AttributeOverride Basic Cacheable CascadeType Column Convert Converter
    DiscriminatorColumn Embeddable Embedded Entity EntityListeners EnumType Enumerated EnumeratedValue FetchType ForeignKey GeneratedValue
    GenerationType Id IdClass Index Inheritance InheritanceType JoinColumn JoinColumns JoinTable ManyToMany ManyToOne MappedSuperclass
    OneToMany OneToOne OrderBy PrePersist PreRemove PreUpdate SequenceGenerator Table TableGenerator Transient Version`,
  'jakarta.validation': 'Valid',
  'jakarta.validation.constraints': 'DecimalMax DecimalMin Digits NotNull Size',
  'jakarta.ws.rs': 'Path',
  'com.fasterxml.jackson.annotation': 'JsonIgnore',
  'org.hibernate.annotations': 'DynamicUpdate Formula JdbcType JdbcTypeCode',
  'org.hibernate.type': 'SqlTypes',
  'com.iorga.ivif.ja':
    'Arguments Audited Beans Computed Dao EntityBaseService FunctionalException GridSearchParam GridSearchResult SearchResults SecurityService',
  'com.iorga.ivif.ja.access': 'Access Right Rules',
  'com.iorga.ivif.ja.http': 'FormResource GridResource',
  'com.iorga.ivif.ja.search': 'SearchRequest',
  'com.iorga.ivif.ja.security': 'Allowed Guard Guarded ModelRoles',
  'com.iorga.ivif.ja.values': 'Coded Js ListAsJson MappedBoolean StoredBytes StoredDate StoredInstant Types',
  'com.iorga.ivif.ja.view': 'Identity Items Restriction View',
  'com.iorga.ivif.ja.wildfly': 'OptionKey StatelessEntityService',
};

/** The library and runtime classes that generated code uses, by simple name. */
export const LIBRARY = new Map(
  Object.entries(PACKAGES).flatMap(([owner, names]) =>
    names.split(/\s+/).map((name) => [name, `${owner}.${name}`] as const),
  ),
);

/** Its simple name belongs to JPA's annotation. */
export const VIEW_COLUMN = 'com.iorga.ivif.ja.view.Column';
