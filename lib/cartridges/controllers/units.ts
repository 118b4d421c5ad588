import { qualifiedName } from '../../model/entities.js';
import { type Dto, isBean, type Method, type Unit } from '../../model/program.js';
import { getterName, javaMember, setterName } from '../../support/java-names.js';
import type { OutputFile } from '../cartridge.js';
import { guardAnnotations } from '../java/guards.js';
import { javadoc, type JavaFile, type JavaProject } from '../java/java-file.js';
import { StatementWriter } from './statements.js';
import { javaType, runtime, serviceInstance } from './types.js';
import { serviceAccessor, ValueWriter } from './values.js';

const angled = (names: string[]): string => (names.length > 0 ? `<${names.join(', ')}>` : '');

function signatureOf(file: JavaFile, { typeParameters, returns, javaName, parameters }: Method): string {
  const declared = parameters.map(({ name, type }) => `${javaType(file, type)} ${name}`).join(', ');
  return `${angled(typeParameters)} ${returns ? javaType(file, returns) : runtime(file, 'Outcome')} ${javaName}(${declared})`.trim();
}

/** Names that would hide a class: those of parameters and type variables. */
function reservedNames({ typeParameters, methods }: Unit): string[] {
  return [
    ...typeParameters,
    ...methods.flatMap((method) => [...method.typeParameters, ...method.parameters.map(({ name }) => name)]),
  ];
}

/** The generated class of a controller or a service, and the user's subclass, which has its native methods. */
export function unitClasses(java: JavaProject, unit: Unit): OutputFile[] {
  const className = qualifiedName(unit);
  const base = java.file(java.classes.unitBase(unit), reservedNames(unit));
  const values = new ValueWriter(base, false);
  const generated = {
    javadoc: javadoc(unit.documentation),
    isGuarded: unit.methods.some(({ roles, runAs }) => roles ?? runAs),
    variables: angled(unit.typeParameters),
    parent: unit.parent && javaType(base, unit.parent),
    attributes: unit.attributes.map(({ name, type }) => `${javaType(base, type)} ${name}`),
    services: unit.services.map(({ name, type }) => ({
      accessor: serviceAccessor(name),
      type: javaType(base, type),
      instance: serviceInstance(base, type),
    })),
    methods: unit.methods.map((method) => ({
      javadoc: javadoc(method.documentation, '    '),
      guards: guardAnnotations(base, method),
      signature: signatureOf(base, method),
      lines: method.body && new StatementWriter(values, method).body(method.body),
    })),
  };

  const own = java.file(className, reservedNames(unit));
  const written = {
    kind: unit.kind,
    variables: angled(unit.typeParameters),
    base: own.use(base.className),
    annotations: isBean(unit)
      ? [
          own.annotation('jakarta.enterprise.context.RequestScoped'),
          own.annotation('jakarta.enterprise.inject.Typed', { value: `${own.name}.class` }),
        ]
      : [],
    methods: unit.methods
      .filter(({ body }) => !body)
      .map((method) => ({ name: method.name, signature: signatureOf(own, method) })),
  };
  return [
    base.generated('controllers/UnitBase', generated, className),
    { ...own.userOwned('controllers/Unit', written), needed: true },
  ];
}

export function dtoClass(java: JavaProject, dto: Dto): OutputFile {
  const file = java.file(
    qualifiedName(dto),
    dto.attributes.map(({ name }) => name),
  );
  const values = new ValueWriter(file, false);
  const properties = dto.attributes.map(({ name, type }) => ({
    javadoc: '',
    annotations: [],
    visibility: 'private',
    access: 'public',
    type: javaType(file, type),
    member: javaMember(name),
    initial: type.kind === 'collection' || type.kind === 'map' ? values.write({ kind: 'new', type }) : undefined,
    getter: getterName(name),
    setter: setterName(name),
    items: undefined,
  }));
  const body = file.part('entities/fields', { properties }) + file.part('entities/accessors', { properties });
  return file.generated('entities/Class', {
    javadoc: javadoc(dto.documentation),
    annotations: [],
    isAbstract: false,
    interfaces: [],
    parent: dto.parent && file.use(qualifiedName(dto.parent)),
    body,
  });
}
