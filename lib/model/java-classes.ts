import type { Entity } from './domain.js';

/** The names of the classes that user code extends and calls. They are part of what a release promises. */
export class JavaClasses {
  constructor(private readonly basePackage: string) {}

  get entityPackage(): string {
    return `${this.basePackage}.entity`;
  }

  get selectionPackage(): string {
    return `${this.entityPackage}.select`;
  }

  get servicePackage(): string {
    return `${this.basePackage}.service`;
  }

  baseService(entity: Entity): string {
    return entity.hasDao ? `${this.dao(entity)}Base` : `${this.servicePackage}.${entity.uniqueName}BaseService`;
  }

  service(entity: Entity): string {
    return entity.hasDao ? `${this.dao(entity)}Impl` : `${this.servicePackage}.${entity.uniqueName}Service`;
  }

  dao(entity: Entity): string {
    return `${entity.package}.${entity.name}Dao`;
  }

  operations(entity: Entity): string {
    return `${entity.package}.${entity.name}Operations`;
  }

  /** The generated class that the user's controller or service extends. */
  unitBase(unit: { package: string; name: string }): string {
    return `${unit.package}.${unit.name}Base`;
  }

  page(page: { package: string; name: string }): string {
    return `${page.package}.pages.${page.name}`;
  }

  routes(controller: { package: string; name: string }): string {
    return `${controller.package}.routes.${controller.name}Routes`;
  }

  texts(bundle: { name: string }): string {
    return `${this.basePackage}.ws.texts.${bundle.name}Texts`;
  }

  role(className: string): string {
    return `${this.basePackage}.ws.roles.${className}`;
  }

  resource(view: { name: string }): string {
    return `${this.basePackage}.ws.${view.name}BaseWS`;
  }

  searchParam(grid: { name: string }): string {
    return `${this.basePackage}.ws.${grid.name}SearchParam`;
  }

  searchResult(grid: { name: string }): string {
    return `${this.basePackage}.ws.${grid.name}SearchResult`;
  }
}
