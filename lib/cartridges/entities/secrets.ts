import type { Field, ValueField } from '../../model/domain.js';
import { isChecked } from '../../model/entities.js';
import { capitalize } from '../../support/names.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';

const RUNTIME = 'com.iorga.ivif.ja.secrets';

/** The runtime's converter of a hashed or an encrypted field. */
export function converterOfSecret(file: JavaFile, { hashed, type }: Field): string {
  return file.use(`${RUNTIME}.${hashed ? 'HashedPassword' : type === 'binary' ? 'EncryptedBytes' : 'EncryptedText'}`);
}

/** The call that tells the runtime how the database finds the size of an encrypted file. */
export function sizeCall(file: JavaFile, field: Field): string | false {
  return field.encrypted === true && field.type === 'binary' && `sizedBy(${converterOfSecret(file, field)}::sizeOf)`;
}

export function secretAnnotations(file: JavaFile, field: ValueField): string[] {
  if (!field.hashed && !field.encrypted) return [];
  return [file.annotation('Convert', { converter: `${converterOfSecret(file, field)}.class` })];
}

/** In place of the usual constraints, which the hash would break. */
export function passwordConstraints(file: JavaFile, field: ValueField): string[] {
  const { min, max, length, pattern } = field;
  const limits = file.annotation(`${RUNTIME}.TypedPassword`, {
    min: min && Number(min),
    max: max === undefined ? length : Number(max),
    pattern: pattern && javaString(pattern),
  });
  return isChecked(field) ? [file.annotation('NotNull'), limits] : [limits];
}

/** The method that tells whether a password is the one that a hashed field has. */
export function matcherOf(file: JavaFile, field: Field): { method: string; owner: string } | undefined {
  return field.hashed
    ? { method: `matches${capitalize(field.name)}`, owner: converterOfSecret(file, field) }
    : undefined;
}
