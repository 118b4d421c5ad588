import type { Selection } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { compareText } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import { scriptString } from '../escape.js';
import { render } from '../templates.js';
import { Code, objectLiteral, Script, variableName } from '../web/script.js';

/** One JavaScript module or Vue component, which imports what its expressions use. */
export class ModuleScript extends Script {
  private readonly statements = new Set<string>();

  get imports(): string[] {
    return [...this.statements].sort(compareText);
  }

  importDefault(name: string, from: string): string {
    this.statements.add(`import ${name} from ${scriptString(from)};`);
    return name;
  }

  importRuntime(name: string): string {
    return this.importDefault(`{ ${name} }`, '@ivif').slice(2, -2);
  }

  selection(selection: Selection): string {
    return this.importDefault(selection.name, `@generated/selections/${qualifiedName(selection)}`);
  }

  protected service(name: string): string {
    if (name === '$window') return this.importRuntime('browser');
    return name === 'messageService'
      ? this.importRuntime(name)
      : this.importDefault(variableName(name), `@app/services/${name}`);
  }

  protected filter(name: string): string {
    return `${this.importRuntime('filters')}.${name}`;
  }

  protected verbatim(): string {
    throw new Error('AngularJS code has reached the Vue cartridge untranslated');
  }
}

export function loaderOf(module: string): Code {
  return new Code(`() => import(${scriptString(`@generated/${module}`)})`);
}

export function moduleFile(path: string, script: ModuleScript, type: string, definition: object): OutputFile {
  return {
    path,
    content: render('vue/module.js', { imports: script.imports, type, definition: objectLiteral(definition) }),
    owner: 'generator',
  };
}
