import type { Entity } from './domain.js';

export interface ClassSettings {
  basePackage: string;
  /** By purpose and usual name, the classes that go by another because that one is taken. */
  classNames: Map<string, string>;
}

/** The names of the classes that user code extends and calls. They are part of what a release promises. */
export class JavaClasses {
  private readonly basePackage: string;

  constructor(
    { basePackage, classNames }: ClassSettings,
    private readonly named = (purpose: string, usual: string): string => classNames.get(`${purpose} ${usual}`) ?? usual,
  ) {
    this.basePackage = basePackage;
  }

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
    return this.named(
      'baseService',
      entity.hasDao
        ? `${entity.package}.${entity.name}DaoBase`
        : `${this.servicePackage}.${entity.uniqueName}BaseService`,
    );
  }

  service(entity: Entity): string {
    return this.named(
      'service',
      entity.hasDao ? `${entity.package}.${entity.name}DaoImpl` : `${this.servicePackage}.${entity.uniqueName}Service`,
    );
  }

  dao(entity: Entity): string {
    return this.named('dao', `${entity.package}.${entity.name}Dao`);
  }

  daoException(entity: Entity): string {
    return `${this.dao(entity)}Exception`;
  }

  operations(entity: Entity): string {
    return this.named('operations', `${entity.package}.${entity.name}Operations`);
  }

  /** The generated class that the user's controller or service extends. */
  unitBase(unit: { package: string; name: string }): string {
    return this.named('unitBase', `${unit.package}.${unit.name}Base`);
  }

  page(page: { package: string; name: string }): string {
    return `${page.package}.pages.${page.name}`;
  }

  routes(controller: { package: string; name: string }): string {
    return this.named('routes', `${controller.package}.routes.${controller.name}Routes`);
  }

  texts(bundle: { name: string }): string {
    return this.named('texts', `${this.basePackage}.ws.texts.${bundle.name}Texts`);
  }

  role(className: string): string {
    return `${this.basePackage}.ws.roles.${className}`;
  }

  rules(entity: Entity): string {
    return `${this.basePackage}.ws.rules.${entity.uniqueName}Rules`;
  }

  resource(view: { name: string }): string {
    return this.named('resource', `${this.basePackage}.ws.${view.name}BaseWS`);
  }

  searchParam(grid: { name: string }): string {
    return this.named('searchParam', `${this.basePackage}.ws.${grid.name}SearchParam`);
  }

  searchFilter(grid: { name: string }): string {
    return `${this.basePackage}.ws.${grid.name}SearchFilter`;
  }

  searchResult(grid: { name: string }): string {
    return this.named('searchResult', `${this.basePackage}.ws.${grid.name}SearchResult`);
  }
}
