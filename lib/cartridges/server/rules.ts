import type { Entity } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import type { AccessRule, Derivation, OwnRules } from '../../model/rules.js';
import { RIGHTS } from '../../model/vocabulary/security.js';
import { javaMember } from '../../support/java-names.js';
import type { OutputFile } from '../cartridge.js';
import { javaString } from '../escape.js';
import { roleArguments } from '../java/guards.js';
import type { JavaFile, JavaProject } from '../java/java-file.js';
import { JpqlWriter } from './jpql.js';
import { restrictionOf } from './restriction.js';
import { chain, identityOf } from './runtime-types.js';

const INDENT = 16;
const STEP = 8;

/** A bean for each entity that has rules of its own. */
export function rulesClasses(java: JavaProject): OutputFile[] {
  return [...java.model.rules.own].map(([entity, own]) => rulesClass(java, entity, own));
}

function rulesClass(java: JavaProject, entity: Entity, { rules, derivations }: OwnRules): OutputFile {
  const file = java.file(java.classes.rules(entity));
  const calls = [...rules.map((rule) => ruleCall(file, rule)), ...derivations.map((each) => derivedCall(file, each))];
  const definition = chain(`${file.use('Rules')}.of(${identityOf(file, entity)})`, calls, INDENT);
  return file.generated('server/Rules', { definition });
}

function ruleCall(file: JavaFile, { roles, rights, field, rows }: AccessRule): string {
  const restriction = rows
    ? restrictionOf(file, { ...rows.query, presets: [] }, roles, new JpqlWriter(rows.query), INDENT + STEP)
    : `new ${file.use('Restriction')}().roles(${roleArguments(roles)})`;
  const listed =
    rights.length < RIGHTS.length ? rights.map((right) => `${file.use('Right')}.${right.toUpperCase()}`) : [];
  const subject = field ? `field(${javaString(javaMember(field.name))}, ` : 'rows(';
  return `${subject}${[restriction, ...listed].join(', ')})`;
}

function derivedCall(file: JavaFile, { field, input }: Derivation): string {
  const [name, inputName] = [field, input.field].map((each) => (each ? javaString(javaMember(each.name)) : 'null'));
  return `derived(${[name, `${file.use(qualifiedName(input.entity))}.class`, inputName].join(', ')})`;
}
