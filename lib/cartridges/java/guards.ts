import type { Guarded } from '../../model/access.js';
import { javaString } from '../escape.js';
import { javaArray, type JavaFile } from './java-file.js';

/** `@Allowed(…)`, if a rule applies. */
export function guardAnnotations(file: JavaFile, { roles, runAs }: Guarded): string[] {
  if (!roles && !runAs) return [];
  const value = roles && (javaArray(roles.map(javaString)) ?? '{}');
  return [file.annotation('Allowed', { value, runAs: runAs && javaString(runAs) })];
}

export function roleArguments(roles: string[]): string {
  return roles.map(javaString).join(', ');
}
