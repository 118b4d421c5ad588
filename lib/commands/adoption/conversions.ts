/** Java EE's packages, and none of the JDK's own, such as `javax.sql`, `javax.transaction.xa` and `javax.annotation.processing`. */
const JAVA_EE = new RegExp(
  `\\bjavax(?=\\.(${[
    'activation|batch|decorator|ejb|el|enterprise|faces|inject|interceptor|jms|json|jws|mail|persistence|resource|servlet',
    'transaction(?!\\.xa)|validation|websocket|ws\\.rs|xml\\.(bind|soap|ws)',
    'annotation(?=\\.(\\*|security|sql|Generated|PostConstruct|PreDestroy|Priority|Resource))',
  ].join('|')})\\b)`,
  'g',
);

type Replacement = [from: RegExp, to: string];

/** The first that fits a name is the one that holds for it. */
const QUERYDSL: Replacement[] = [
  [
    /^import com\.mysema\.query\.\*;(\r?\n)/gm,
    'import com.iorga.ivif.ja.SearchResults;$1import com.querydsl.core.*;$1',
  ],
  [
    /^import com\.mysema\.query\.jpa\.impl\.\*;(\r?\n)/gm,
    'import com.iorga.ivif.ja.querydsl.JPAQuery;$1import com.querydsl.jpa.impl.*;$1',
  ],
  [/\bcom\.mysema\.query\.SearchResults\b/g, 'com.iorga.ivif.ja.SearchResults'],
  [/\bcom\.mysema\.query\.jpa\.impl\.JPAQuery\b/g, 'com.iorga.ivif.ja.querydsl.JPAQuery'],
  [/\bcom\.mysema\.query\.(jpa|sql|collections)\b/g, 'com.querydsl.$1'],
  [/\bcom\.mysema\.query\.types\.(expr|path|template)\b/g, 'com.querydsl.core.types.dsl'],
  [/\bcom\.mysema\.query\.support\.Expressions\b/g, 'com.querydsl.core.types.dsl.Expressions'],
  [/\bcom\.mysema\.query\b/g, 'com.querydsl.core'],
  [/(?<![\w.])ConstructorExpression\.create\(/g, 'com.querydsl.core.types.Projections.constructor('],
];

const JACKSON: Replacement[] = [
  [/\borg\.codehaus\.jackson\.annotate\b/g, 'com.fasterxml.jackson.annotation'],
  [/\borg\.codehaus\.jackson\.map\.annotate\b/g, 'com.fasterxml.jackson.databind.annotation'],
  [/\borg\.codehaus\.jackson\.map\b/g, 'com.fasterxml.jackson.databind'],
  [/\borg\.codehaus\.jackson\.(node|JsonNode)\b/g, 'com.fasterxml.jackson.databind.$1'],
  [/\borg\.codehaus\.jackson\.type\.JavaType\b/g, 'com.fasterxml.jackson.databind.JavaType'],
  [/\borg\.codehaus\.jackson\b/g, 'com.fasterxml.jackson.core'],
];

/** What adoption knows of the model. */
export interface Names {
  basePackage: string;
  entities: string[];
}

/** The changes to Java that was written for IVIF which need no judgement. */
export function convertJava(code: string, names: Names): string {
  const usesQueryDsl = /\bcom\.mysema\.query\b|\bcreateJPAQuery\b/.test(code);
  const replacements: Replacement[] = [
    [JAVA_EE, 'jakarta'],
    ...QUERYDSL,
    // What QueryDSL 3 called so now runs the query.
    ...(usesQueryDsl ? [[/([jJ]oin\([^;{}]*?\)\s*)\.fetch\(\)/g, '$1.fetchJoin()'] satisfies Replacement] : []),
    ...JACKSON,
    ...searchClasses(names),
  ];
  return extendingBaseService(
    replacements.reduce((text, [from, to]) => text.replace(from, to), code),
    names,
  );
}

/** IVIF nested a grid's classes in its resource, and here they stand beside it. */
function searchClasses({ basePackage }: Names): Replacement[] {
  const ws = `${basePackage}.ws`;
  return [
    [/^(import )static (?=[\w.]+BaseWS\.(\*|\w+Search(Param|Result|Filter));)/gm, '$1'],
    [/(?<=\.ws\.)\w+BaseWS\.(?=\*|\w+Search(Param|Result|Filter)\b)/g, ''],
    [/\b\w+BaseWS(?=\.\w+Search(Param|Result|Filter)\b)/g, ws],
    [/\bGridSearchParam<(?:[\w.]+\.)?(\w+)SearchFilter>/g, `${ws}.$1SearchParam`],
  ];
}

/** The class that has the name of an entity's service becomes that service. */
function extendingBaseService(code: string, { basePackage, entities }: Names): string {
  if (/^package\s+([\w.]+)/m.exec(code)?.[1] !== `${basePackage}.service`) return code;
  return code.replace(
    /\b(public\s+class\s+(\w+)Service)(?:\s+extends\s+PersistenceService)?(?=\s*(\{|implements\b))/,
    (written, head: string, entity: string) =>
      entities.includes(entity) ? `${head} extends ${entity}BaseService` : written,
  );
}
