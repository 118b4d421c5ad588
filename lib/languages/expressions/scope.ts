import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { Command } from '../../model/commands.js';
import type { Field } from '../../model/domain.js';
import type { Expression } from '../../model/expressions.js';
import type { Ui } from '../../model/model.js';
import type { Alias, Path } from '../../model/queries.js';
import type { Names } from '../queries/scope.js';

export const NEEDS_ANGULARJS = 'with --ui angularjs, any AngularJS works';

export interface ActionSignature {
  /** What the caller passes. Undefined when the action's query has a fault, and any argument is let through. */
  parameters?: string[];
  /** What the action's own `<parameter>` elements give. */
  serverParameters: string[];
  /** What an `<action-call>` calls. */
  command?: Command;
}

/** What an expression can see of its view. */
export interface ExpressionScope {
  ui: Ui;
  names: Names;
  diagnostics: Diagnostics;
  record: Alias;
  joins: Alias[];
  actions: Map<string, ActionSignature>;
  /** Variables of an enclosing `ng-repeat`, event handler or arrow function. */
  locals: string[];
  /** Has the value fetched, and gives its key in the row. */
  read(path: Path, at: Text): string | undefined;
  /** The field of a key that `read` has given. */
  fieldAt(key: string): Field | undefined;
  /** Only a grid has `$selection`. */
  hasSelection?: boolean;
  /** Notes that the expression assigns to this key of the row. */
  write(key: string, at: Text): void;
  /** Receives every expression that passes. */
  checked: Expression[];
}
