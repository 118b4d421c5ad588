import { didYouMean } from '../../diagnostics/diagnostics.js';
import { sliceText, type Text } from '../../diagnostics/source.js';
import type { Directive } from '../../model/expressions.js';
import { checkExpression, type Usage } from '../expressions/check-expression.js';
import { type ExpressionScope, NEEDS_ANGULARJS } from '../expressions/scope.js';

const PLAIN = {
  if: 'if',
  show: 'show',
  hide: 'hide',
  class: 'class',
  style: 'style',
  bind: 'text',
  model: 'model',
} as const;
export const FLAGS = ['disabled', 'checked', 'readonly', 'required', 'selected'];
export const EVENTS = ['click', 'dblclick', 'change', 'blur', 'focus', 'keyup', 'keydown', 'mouseenter', 'mouseleave'];
/** `ng-href` and `ng-src` are their plain attributes, with `{{ }}`. */
export const INTERPOLATED = ['href', 'src'];
export const REPEAT_VARIABLES = ['$index'];

/** What follows `ng-`, in any of the spellings that AngularJS takes. */
export function directiveName(attribute: string): string | undefined {
  return /^(?:data-|x-)?ng[-:_](.+)$/.exec(attribute)?.[1];
}

export function checkDirective(name: string, at: Text, value: Text, scope: ExpressionScope): Directive | undefined {
  const check = (usage: Usage, locals: string[] = []): Directive['expression'] | undefined =>
    checkExpression(value, usage, { ...scope, locals: [...scope.locals, ...locals] });
  const kind = Object.entries(PLAIN).find(([written]) => written === name)?.[1];
  if (kind || FLAGS.includes(name)) {
    const expression = check(kind === 'model' ? 'target' : 'filtered');
    return expression && (kind ? { kind, expression } : { kind: 'flag', attribute: name, expression });
  }
  if (EVENTS.includes(name)) {
    const expression = check('statements', ['$event']);
    return expression && { kind: 'event', event: name, expression };
  }
  const known = [...Object.keys(PLAIN), ...FLAGS, ...EVENTS, ...INTERPOLATED, 'repeat'].map(
    (directive) => `ng-${directive}`,
  );
  scope.diagnostics.report(
    'unsupported-template',
    at.span,
    `${at.value} has no Vue translation`,
    didYouMean(at.value, known) ?? NEEDS_ANGULARJS,
  );
  return undefined;
}

/** `item in items` or `(key, item) in object`. Vue needs no `track by`, so it is passed over. */
export function checkRepeat(value: Text, scope: ExpressionScope): (Directive & { kind: 'repeat' }) | undefined {
  const match = /^(\s*(?:([\w$]+)|\(\s*([\w$]+)\s*,\s*([\w$]+)\s*\))\s+in\s+)(.+?)(?:\s+track\s+by\s+.+)?$/s.exec(
    value.value,
  );
  if (!match) {
    scope.diagnostics.report('expression-syntax', value.span, 'ng-repeat takes "item in items"');
    return undefined;
  }
  const [, head = '', alone, key, paired = '', items = ''] = match;
  const expression = checkExpression(sliceText(value, head.length, head.length + items.length), 'filtered', scope);
  return expression && { kind: 'repeat', item: alone ?? paired, key, expression };
}
