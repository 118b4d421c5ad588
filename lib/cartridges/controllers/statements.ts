import { type ActionCall, ends, type Method, type Statement, type Unit, type Variable } from '../../model/program.js';
import { setterName } from '../../support/java-names.js';
import { javaType, rawType, runtime } from './types.js';
import type { ValueWriter } from './values.js';

export function indented(lines: string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

export function branches(condition: string, then: string[], otherwise: string[]): string[] {
  return [
    `if (${condition}) {`,
    ...indented(then),
    ...(otherwise.length > 0 ? ['} else {', ...indented(otherwise)] : []),
    '}',
  ];
}

/** A variable that an input writes is a cell, so that an action can be given what was typed. */
export function declaration(values: ValueWriter, { name, type, isBound }: Variable, initial: string): string {
  const written = javaType(values.file, type);
  const cell = isBound && runtime(values.file, 'Cell');
  return cell ? `${cell}<${written}> ${name} = new ${cell}<>(${initial});` : `${written} ${name} = ${initial};`;
}

/** `from` is the controller that the code is in, if it is in one. */
export function actionCall(
  values: ValueWriter,
  { controller, action, arguments: given }: ActionCall,
  from?: Unit,
): string {
  const { file } = values;
  const target =
    controller === from ? 'this' : `${rawType(file, { kind: 'service', service: controller, arguments: [] })}.class`;
  const [first] = given;
  const listed = (first?.kind === 'convert' ? first.operand : first)?.type;
  const hint =
    controller.standard && action.name === 'list'
      ? `, ${listed?.kind === 'collection' ? rawType(file, listed.item) : file.use('Object')}.class`
      : '';
  return `${runtime(file, 'Flow')}.to(${target}).${action.javaName}(${values.list(given)}${hint})`;
}

/** Writes ISML's statements as lines of Java. `method` is absent in a page. */
export class StatementWriter {
  constructor(
    private readonly values: ValueWriter,
    private readonly method?: Method,
  ) {}

  body(statements: Statement[]): string[] {
    const staysByDefault = this.method && !this.method.returns && !ends(statements);
    return this.lines(staysByDefault ? [...statements, { kind: 'return' }] : statements);
  }

  lines(statements: Statement[]): string[] {
    return statements.flatMap((statement) => this.statement(statement));
  }

  private statement(statement: Statement): string[] {
    const { values } = this;
    const { file } = values;
    switch (statement.kind) {
      case 'declare':
        return [declaration(values, statement.variable, values.write(statement.value))];
      case 'assign':
        return [`${this.assignment(statement)};`];
      case 'evaluate':
        return [`${values.write(statement.value)};`];
      case 'if':
        return branches(values.test(statement.condition), this.lines(statement.then), this.lines(statement.otherwise));
      case 'while':
        return [
          `while (${runtime(file, 'Flow')}.loop().continues(${values.test(statement.condition)})) {`,
          ...indented(this.lines(statement.body)),
          '}',
        ];
      case 'for':
        return [
          `for (${javaType(file, statement.variable.type)} ${statement.variable.name} : ${values.ops('each', values.write(statement.items))}) {`,
          ...indented(this.lines(statement.body)),
          '}',
        ];
      case 'return':
        if (!this.method?.returns) return [`return ${runtime(file, 'Outcome')}.STAY;`];
        return [statement.value ? `return ${values.write(statement.value)};` : 'return;'];
      case 'show':
        return [
          `return ${file.use(file.project.classes.page(statement.page))}.show(${values.list(statement.arguments)});`,
        ];
      case 'go':
        return [`return ${actionCall(values, statement, this.method?.owner)};`];
    }
  }

  private assignment({ place, value }: Statement & { kind: 'assign' }): string {
    const { values } = this;
    const code = values.write(value);
    if (place.kind === 'variable')
      return place.variable.isBound ? `${place.variable.name}.set(${code})` : `${place.variable.name} = ${code}`;
    if (!place.field) return `${values.receiver(place.owner)}.${setterName(place.name)}(${code})`;
    return `${runtime(values.file, 'Drafts')}.set(${values.attribute(place)}, ${code})`;
  }
}
