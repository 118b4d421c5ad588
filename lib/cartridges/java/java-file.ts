import { qualifiedName } from '../../model/entities.js';
import { JavaClasses } from '../../model/java-classes.js';
import type { Model } from '../../model/model.js';
import { groupBy, guaranteed, unique } from '../../support/collections.js';
import { compareText, packageOf, simpleName } from '../../support/names.js';
import { type CartridgeInput, type Database, FOLDERS, type OutputFile } from '../cartridge.js';
import { render } from '../templates.js';
import { LIBRARY } from './library.js';

/** The Java side of a model: the names of its classes, and files that know which simple names are taken. */
export class JavaProject {
  readonly model: Model;
  /** Jakarta EE 10: services are EJBs, and Jakarta Persistence is 3.1. */
  readonly isOnApplicationServer: boolean;
  readonly database: Database;
  readonly classes: JavaClasses;
  private readonly modelClasses: Set<string>;
  private servicesByName?: Map<string, string[]>;

  constructor({ model, project }: CartridgeInput) {
    this.model = model;
    this.isOnApplicationServer = project.server === 'wildfly';
    this.database = project.database;
    this.classes = new JavaClasses(model.settings);
    this.modelClasses = new Set([
      ...[
        ...model.entities,
        ...model.embeddables,
        ...model.selections,
        ...model.dtos,
        ...model.controllers,
        ...model.services,
        ...model.modelledServices,
        ...model.valueClasses,
      ].map(qualifiedName),
      ...model.pages.map((page) => this.classes.page(page)),
    ]);
  }

  /** `reserved` are the file's own member and nested class names, which would hide an imported class. */
  file(className: string, reserved: string[] = []): JavaFile {
    return new JavaFile(className, this, reserved);
  }

  /** Whether services in several packages have this simple name, which is also the default name of an EJB. */
  hasNamesakeService(name: string): boolean {
    const { entities, modelledServices, grids, forms } = this.model;
    const written = (): string[] =>
      [
        ...grids.map(({ searchMethod }) => searchMethod),
        ...[...grids, ...forms].map(({ saveMethod }) => saveMethod),
      ].flatMap((method) => method?.className ?? []);
    this.servicesByName ??= groupBy(
      unique([
        ...entities.map((entity) => this.classes.service(entity)),
        ...modelledServices.map(qualifiedName),
        ...written(),
      ]),
      simpleName,
    );
    return (this.servicesByName.get(name)?.length ?? 0) > 1;
  }

  declares(className: string): boolean {
    return this.modelClasses.has(className);
  }
}

/** One Java source file. It imports each class that it uses, or spells it in full where the simple name is taken. */
export class JavaFile {
  private readonly meanings = new Map<string, string>();

  constructor(
    readonly className: string,
    readonly project: JavaProject,
    reserved: string[],
  ) {
    for (const name of reserved) this.meanings.set(name, '');
    this.meanings.set(this.name, className);
  }

  get name(): string {
    return simpleName(this.className);
  }

  /** How this file names a class, given in full or, for a library class, by its simple name. */
  readonly use = (name: string): string => {
    const className = name.includes('.') ? name : guaranteed(LIBRARY.get(name), `the library class ${name}`);
    const simple = simpleName(className);
    const isHidden =
      packageOf(className) === 'java.lang' && this.project.declares(`${packageOf(this.className)}.${simple}`);
    if (!this.meanings.has(simple) && !isHidden) this.meanings.set(simple, className);
    return this.meanings.get(simple) === className ? simple : className;
  };

  /** `@Name(a = 1)`. Attributes that are undefined or false are left out, and a lone `value` needs no name. */
  annotation(name: string, attributes: Record<string, string | number | false | undefined> = {}): string {
    const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
    const written = given.map(([key, value]) =>
      key === 'value' && given.length === 1 ? `${value}` : `${key} = ${value}`,
    );
    return `@${this.use(name)}${written.length > 0 ? `(${written.join(', ')})` : ''}`;
  }

  /** Renders a template that sees `name` and `use` beside the view. */
  part(template: string, view: object): string {
    return render(`${template}.java`, { ...view, name: this.name, use: this.use });
  }

  generated(template: string, view: object, editInstead?: string): OutputFile {
    const notice = `// Generated from the model in ${FOLDERS.model}. Change ${editInstead ? `the model or ${simpleName(editInstead)}` : 'the model'}, not this file.\n`;
    const content = notice + this.source(template, view);
    return {
      path: javaPath(FOLDERS.generatedJava, this.className),
      content,
      owner: 'generator',
      editInstead: editInstead && javaPath(FOLDERS.java, editInstead),
    };
  }

  userOwned(template: string, view: object): OutputFile {
    return { path: javaPath(FOLDERS.java, this.className), content: this.source(template, view), owner: 'user' };
  }

  private source(template: string, view: object): string {
    const body = this.part(template, view);
    const owner = packageOf(this.className);
    const imports = [...this.meanings.values()]
      .filter((name) => name && ![owner, 'java.lang'].includes(packageOf(name)))
      .sort(compareText);
    return [`package ${owner};\n`, imports.map((name) => `import ${name};\n`).join(''), body]
      .filter(Boolean)
      .join('\n');
  }
}

export function javaPath(folder: string, className: string): string {
  return `${folder}/${className.replaceAll('.', '/')}.java`;
}

/** A Javadoc comment with its line break, or nothing. A backslash could start a Unicode escape even here. */
export function javadoc(text: string | undefined, indent = ''): string {
  if (!text) return '';
  const lines = text
    .replaceAll('*/', '*&#47;')
    .replaceAll('\\', '&#92;')
    .split(/\r\n|\r|\n/);
  if (lines.length === 1) return `${indent}/** ${lines.join('')} */\n`;
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].map((line) => `${indent}${line}\n`).join('');
}

/** `{a, b}` for an annotation; a single item needs no braces, and none gives nothing. */
export function javaArray(items: string[], lineBreak = ''): string | undefined {
  return items.length > 1 ? `{${lineBreak}${items.join(`,${lineBreak || ' '}`)}}` : items[0];
}
