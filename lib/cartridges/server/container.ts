import { type Access, DENY_ALL, PERMIT_ALL, restricts } from '../../model/access.js';
import type { Entity } from '../../model/domain.js';
import type { ModelledService } from '../../model/services.js';
import { javaString } from '../escape.js';
import { javaArray, type JavaFile, type JavaProject } from '../java/java-file.js';

/** What makes the user's class of a service a bean: of CDI, or on an application server an EJB. */
export function serviceAnnotations(file: JavaFile, owner: Entity | ModelledService): string[] {
  const { project } = file;
  if (!project.isOnApplicationServer) return [file.annotation('ApplicationScoped')];
  const isEntity = 'fields' in owner;
  // The container knows only a run-as of the whole class; the runtime's guard does those of single operations.
  const [runAs, ...others] = new Set(isEntity ? [] : owner.operations.map((operation) => operation.runAs));
  // The EJBs that an adopted project brings along are not known, and may have any name.
  const isAmbiguous = project.model.settings.ivifApi || project.hasNamesakeService(file.name);
  return [
    file.annotation('Stateless', { name: isAmbiguous && javaString(file.className) }),
    ...(isEntity && owner.hasDao
      ? [
          file.annotation('LocalBean'),
          file.annotation('Local', { value: `${file.use(project.classes.dao(owner))}.class` }),
        ]
      : []),
    ...(runAs && others.length === 0 ? [file.annotation('RunAs', { value: javaString(runAs) })] : []),
  ];
}

/** The rule in the container's own words. The runtime's guard stays, since this one is lost on a method that is overridden. */
export function containerRoles(file: JavaFile, roles: Access | undefined): string[] {
  if (!file.project.isOnApplicationServer || !roles) return [];
  if (roles.length === 0 || roles.includes(PERMIT_ALL)) return [file.annotation('PermitAll')];
  if (roles.includes(DENY_ALL)) return [file.annotation('DenyAll')];
  return [file.annotation('RolesAllowed', { value: javaArray(roles.map(javaString)) })];
}

/** The class of the runtime that an entity's service extends. */
export function runtimeService({ isOnApplicationServer }: JavaProject): string {
  return isOnApplicationServer ? 'StatelessEntityService' : 'EntityBaseService';
}

export function transactional(file: JavaFile): string {
  return file.project.isOnApplicationServer
    ? transactionAttribute(file, 'REQUIRED')
    : file.annotation('jakarta.transaction.Transactional');
}

/** What the generated class of an entity's service tells an EJB container. Its own methods only read. */
export function entityServiceContainer(file: JavaFile, { roles }: Entity): object {
  if (!file.project.isOnApplicationServer) return { annotations: [], hasRoles: false };
  return {
    annotations: [...(restricts(roles) ? containerRoles(file, roles) : []), transactionAttribute(file, 'SUPPORTS')],
    hasRoles: restricts(roles),
    writing: () => transactional(file),
  };
}

function transactionAttribute(file: JavaFile, type: string): string {
  return file.annotation('TransactionAttribute', { value: `${file.use('TransactionAttributeType')}.${type}` });
}
