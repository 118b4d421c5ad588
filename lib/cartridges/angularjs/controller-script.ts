import type { Selection } from '../../model/domain.js';
import { referenceTo } from '../../model/entities.js';
import type { Expression } from '../../model/expressions.js';
import type { Model } from '../../model/model.js';
import { getOrAdd } from '../../support/collections.js';
import { freeName } from '../../support/names.js';
import { scriptString } from '../escape.js';
import { Script, variableName } from '../web/script.js';

/** One controller, which has injected what its own expressions and those of its template use. */
export class ControllerScript extends Script {
  /** By service, the name of its parameter. */
  readonly injected = new Map<string, string>();
  /** What the template needs on the scope. */
  readonly exposed = new Set<string>();

  constructor(private readonly model: Model) {
    super();
    this.service('$scope');
  }

  selection(selection: Selection): string {
    return this.service(referenceTo(selection, this.model.selections));
  }

  service(name: string): string {
    const wanted = variableName(name.replace(/[^\p{L}\p{N}_$]/gu, '_'));
    return getOrAdd(this.injected, name, () =>
      freeName(wanted, (taken) => [...this.injected.values()].includes(taken)),
    );
  }

  /** An expression of `<code>` in AngularJS's own language. Only the references to the model are rewritten. */
  inTemplate(expression: Expression): string {
    switch (expression.kind) {
      case 'verbatim':
        return expression.parts.map((part) => (typeof part === 'string' ? part : this.inTemplate(part))).join('');
      case 'row':
        return `$${expression.row}${expression.key ? `.${expression.key}` : ''}`;
      case 'dirty':
        return `$${this.write(expression)}`;
      case 'action': {
        const given = expression.arguments.map(({ name, value }) => `${name}: ${this.inTemplate(value)}`);
        return `$row.open(${scriptString(expression.action)}, { ${given.join(', ')} })`;
      }
      case 'member':
        return `${this.inTemplate(expression.object)}${this.step(expression, true)}`;
      case 'literal':
        return this.primary(expression);
      default: {
        const name = this.write(expression);
        this.exposed.add(name);
        return name;
      }
    }
  }

  protected filter(name: string): string {
    return `${this.service('$filter')}(${scriptString(name)})`;
  }

  protected verbatim(expression: Expression): string {
    const code = this.inTemplate(expression);
    return /^'[^'\\\n]*'$/.test(code) ? code : `$scope.$eval(${scriptString(code)})`;
  }
}
