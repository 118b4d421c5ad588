import { isComputed } from '../../model/calculations.js';
import type { Embeddable, Entity, Field, ValueField } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { isNumeric } from '../../model/types.js';
import { javaMember } from '../../support/java-names.js';
import { freeName, uncapitalize } from '../../support/names.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { javaString } from '../escape.js';
import { type JavaFile, JavaProject } from '../java/java-file.js';
import { isSet, valueClass } from '../java/java-types.js';
import { runtimeFiles } from '../templates.js';

/** The words of JPQL that are likely names of entities. As a variable, each gets a number. */
const RESERVED =
  /^(all|case|class|count|end|entry|group|index|key|length|member|object|order|position|set|size|type|value)$/i;
const KINDS: Partial<Record<ValueField['type'], string>> = {
  string: 'String',
  text: 'String',
  boolean: 'Boolean',
  date: 'Date',
  time: 'Time',
  datetime: 'DateTime',
  enum: 'Enum',
  binary: 'Array',
};

/** QueryDSL's `Q` classes, as its annotation processor would make them of the entities. */
export const querydslCartridge: Cartridge = {
  name: 'querydsl',
  generate(input) {
    const { settings, entities, embeddables } = input.model;
    if (!settings.querydsl) return [];
    const java = new JavaProject(input);
    return [
      ...runtimeFiles('querydsl/runtime', FOLDERS.generatedJava),
      ...[...entities, ...embeddables].map((type) => queryType(java, type)),
    ];
  },
};

export function queryTypeName(java: JavaProject, type: Entity | Embeddable): string {
  return freeName(`${type.package}.Q${type.name}`, (name) => java.declares(name));
}

/** The constant in a `Q` class that stands for any of its records. */
export function queryVariable({ name, fields }: Entity | Embeddable): string {
  const usual = uncapitalize(name);
  return javaMember(RESERVED.test(usual) || fields.some((field) => field.name === usual) ? `${usual}1` : usual);
}

function queryType(java: JavaProject, type: Entity | Embeddable): OutputFile {
  const stored = (type.fields as Field[]).filter(
    (field) => !field.transient && !field.listOf && !field.anyValue && !isComputed(field),
  );
  const members = stored.map(({ name }) => javaMember(name));
  const file = java.file(queryTypeName(java, type), members);
  return file.generated('querydsl/QueryType', {
    type: file.use(qualifiedName(type)),
    parent: dsl(file, 'key' in type ? 'EntityPathBase' : 'BeanPath'),
    dsl: (name: string) => dsl(file, name),
    variable: queryVariable(type),
    paths: stored.map((field) => ({ member: javaMember(field.name), ...pathOf(file, field) })),
  });
}

function dsl(file: JavaFile, name: string): string {
  return file.use(`com.querydsl.core.types.dsl.${name}`);
}

/** The path to a single record or an embedded value is created by the constructor, as far as it is to be followed. */
function pathOf(file: JavaFile, field: Field): { pathType: string; created: string | undefined } {
  const name = javaString(javaMember(field.name));
  if (field.kind === 'value') {
    const kind = isNumeric(field.type) ? 'Number' : (KINDS[field.type] ?? 'Comparable');
    const [path, type] = [dsl(file, `${kind}Path`), valueClass(file, field)];
    if (kind === 'String' || kind === 'Boolean') return { pathType: path, created: `create${kind}(${name})` };
    const typeArguments = kind === 'Array' ? `${type}, ${file.use('java.lang.Byte')}` : type;
    return { pathType: `${path}<${typeArguments}>`, created: `create${kind}(${name}, ${type}.class)` };
  }
  const target = file.use(queryTypeName(file.project, field.target));
  if (field.kind !== 'toMany') return { pathType: target, created: undefined };
  const [kind, item] = [isSet(field) ? 'Set' : 'List', file.use(qualifiedName(field.target))];
  return {
    pathType: `${dsl(file, `${kind}Path`)}<${item}, ${target}>`,
    created: `this.<${item}, ${target}>create${kind}(${name}, ${item}.class, ${target}.class, ${dsl(file, 'PathInits')}.DIRECT2)`,
  };
}
