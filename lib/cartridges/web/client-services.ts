import { type Expression, memberName, partsOf } from '../../model/expressions.js';
import type { Model } from '../../model/model.js';
import { getOrAdd } from '../../support/collections.js';
import { FOLDERS, type OutputFile } from '../cartridge.js';
import { render } from '../templates.js';
import { Code, objectLiteral } from './script.js';

/** The runtime's own, AngularJS's own, and names that only an AngularJS module can have. */
const PROVIDED = /^messageService$|\W/;

interface Usage {
  isCalled: boolean;
  /** By name, whether the member is called. */
  members: Map<string, boolean>;
}

/** A module for each service that an expression injects, shaped by how the expressions use it. */
export function clientServices({ grids, forms, settings }: Model): OutputFile[] {
  const usages = new Map<string, Usage>();
  const usageOf = (expression: Expression): Usage | undefined =>
    expression.kind === 'service' && !PROVIDED.test(expression.name)
      ? getOrAdd(usages, expression.name, () => ({ isCalled: false, members: new Map() }))
      : undefined;

  for (const part of [...grids, ...forms].flatMap(({ expressions }) => expressions).flatMap(partsOf)) {
    const isCall = part.kind === 'call';
    const used = isCall ? part.callee : part;
    const usage = usageOf(used.kind === 'member' ? used.object : used);
    const member = memberName(used);
    if (usage && member !== undefined) usage.members.set(member, isCall || usage.members.get(member) === true);
    else if (usage && isCall) usage.isCalled = true;
  }

  return [...usages].map(([name, { isCalled, members }]) => {
    const stub = (label: string): Code => new Code(`notWritten(${objectLiteral(label)})`);
    const object = objectLiteral(
      Object.fromEntries(
        [...members].map(([member, isMethod]) => [member, isMethod ? stub(`${name}.${member}`) : new Code('null')]),
      ),
    );
    const value = !isCalled
      ? `reactive(${object})`
      : members.size > 0
        ? `Object.assign(${stub(name).text}, ${object})`
        : stub(name).text;
    const path = `${FOLDERS.web}/services/${name}`;
    return {
      path: `${path}.ts`,
      content: render('web/service.ts', { ui: settings.ui, name, value, isReactive: !isCalled }),
      owner: 'user',
      unless: [`${path}.js`],
    };
  });
}
