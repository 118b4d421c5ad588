import { isComputed } from '../../model/calculations.js';
import type { Entity, Field } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { getterName, javaMember } from '../../support/java-names.js';
import { javaString } from '../escape.js';
import { javadoc, type JavaFile } from '../java/java-file.js';
import { valueClass } from '../java/java-types.js';
import { javaTranslations } from '../java/translations.js';
import { javaComputation } from './java.js';
import { computedJpql, conditionJpql } from './jpql.js';

const RUNTIME = 'com.iorga.ivif.ja';

/** A computed field is a getter and nothing else. */
export function computedGetters(file: JavaFile, entity: Entity): string {
  const getters = entity.ownFields.filter(isComputed).map((field) => ({
    javadoc: javadoc(field.documentation ?? field.help, '    '),
    annotation: file.annotation(`${RUNTIME}.ComputedAs`, {
      name: javaString(javaMember(field.name)),
      jpql: javaString(computedJpql(field, '$record')),
    }),
    type: valueClass(file, field),
    getter: getterName(field.name),
    value: javaComputation(file, field),
  }));
  return file.part('entities/computed-getters', { getters });
}

export function checkAnnotations(file: JavaFile, { checks = [], partOf = [] }: Entity): string[] {
  return [
    ...checks.map(({ condition, message, messageIn }) =>
      file.annotation(`${RUNTIME}.checks.Check`, {
        message: javaString(message),
        ...(messageIn && { translations: `{${javaTranslations(messageIn).join(', ')}}` }),
        condition: javaString(conditionJpql(condition, 'r')),
      }),
    ),
    ...partOf.map(({ owner, field }) =>
      file.annotation(`${RUNTIME}.checks.CheckedWith`, {
        owner: `${file.use(qualifiedName(owner))}.class`,
        relation: javaString(javaMember(field.name)),
        mappedBy: field.mappedBy && javaString(javaMember(field.mappedBy.name)),
      }),
    ),
  ];
}

export function numberingAnnotation(file: JavaFile, field: Field): string | undefined {
  if (field.kind !== 'value' || !field.numbering) return undefined;
  const { prefix, digits, suffix, counter, formerCounter, first, step, optional } = field.numbering;
  return file.annotation(`${RUNTIME}.numbers.Numbered`, {
    prefix: prefix !== '' && javaString(prefix),
    digits,
    suffix: suffix !== '' && javaString(suffix),
    counter: javaString(counter),
    formerCounter: formerCounter && javaString(formerCounter),
    first: first !== 1 && first,
    step: step !== 1 && step,
    optional: optional && 'true',
  });
}

export function hasNumbering(fields: Field[] = []): boolean {
  return fields.some((field) => field.kind === 'value' && field.numbering);
}

/** The entity listeners that it needs beside those of its parent. */
export function numberingListeners(entity: Entity): string[] {
  return hasNumbering(entity.ownFields) && !hasNumbering(entity.parent?.fields)
    ? [`${RUNTIME}.numbers.NewNumbers`]
    : [];
}
