import { randomUUID } from 'node:crypto';

/** A name that no other test has used. */
export const fresh = (prefix) => `${prefix} ${randomUUID().slice(0, 8)}`;

export async function createSite({ admin }) {
  const customer = await admin.create('customerForm', { name: fresh('Customer') });
  return admin.create('siteForm', { name: fresh('Site'), customer: customer.id });
}

export function createPart({ admin }, fields) {
  return admin.create('partForm', { code: fresh('P'), name: fresh('Part'), cost: 6, price: 10, ...fields });
}

/** The technician with this login, who is made if need be. */
export async function technicianOf({ admin }, login) {
  const known = (await admin.rows('technicianGrid')).find((row) => row.login === login);
  return known ?? admin.create('technicianForm', { name: fresh('Technician'), login });
}

export async function createOrder(app, fields) {
  const site = await createSite(app);
  return app.admin.create('workOrderForm', { title: fresh('Order'), site: site.id, ...fields });
}

/** Puts Java members at the end of an entity's own service. */
export function addToService(project, entity, members) {
  const path = `src/main/java/com/example/fieldservice/service/${entity}Service.java`;
  project.write(
    path,
    project
      .read(path)
      .replace(/^import /m, `import com.example.fieldservice.entity.${entity};\n$&`)
      .replace(/}\s*$/, () => `${members}\n}\n`),
  );
}

/** The example's classes are written for Quarkus. On WildFly, the generator would have begun them as EJBs. */
export function makeServicesEjbs(project, ...names) {
  if (!project.has('src/main/wildfly')) return;
  for (const path of names.map((name) => `src/main/java/com/example/fieldservice/service/${name}.java`)) {
    project.replace(path, 'jakarta.enterprise.context.ApplicationScoped', 'jakarta.ejb.Stateless');
    project.replace(path, '@ApplicationScoped', '@Stateless');
  }
}
