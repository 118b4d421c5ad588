import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { plainText, type Text } from '../../../diagnostics/source.js';
import type { FieldDeclaration } from '../../../model/declarations.js';

const TEXT_OR_NAME = /'[^']*'|"[^"]*"|\d[\d.]*|[\p{L}_$][\p{L}\p{N}_$.?]*/gu;
const NO_FIELD = /^(['"\d]|(true|false|null)$)/;

/** Turns the JavaScript of a view, in which a field is a bare name, into our expressions. */
export class Conditions {
  constructor(
    private readonly fields: Map<string, FieldDeclaration>,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Undefined for one that reads more than the record's own single values. */
  of(condition: Text | undefined, row = '$line'): Text | undefined {
    if (!condition) return undefined;
    const { value, span } = condition;
    const foreign = value.match(TEXT_OR_NAME)?.find((name) => !NO_FIELD.test(name) && !this.isComparable(name));
    if (foreign === undefined)
      return plainText(
        value.replace(TEXT_OR_NAME, (name) => (NO_FIELD.test(name) ? name : `${row}.${name}`)),
        span,
      );
    const code = this.fields.has(foreign) ? 'not-applied' : 'dangling-reference';
    this.diagnostics.leaveOut('condition', span, `it reads "${foreign}"`, code);
    return undefined;
  }

  /**
   * A field is locked once a condition holds both as stored and as edited. The server sees only whole saves, and would
   * otherwise refuse to take an order's customer together with the tick that confirms it.
   */
  editableUnless(conditions: Text[]): Text | undefined {
    const parts = conditions.flatMap((condition) => {
      const [edited, stored] = [this.of(condition), this.of(condition, '$record')];
      return edited && stored ? plainText(`!((${edited.value}) && (${stored.value}))`, condition.span) : [];
    });
    const last = parts.at(-1);
    return last && plainText(parts.map(({ value }) => value).join(' && '), last.span);
  }

  /** Axelor's client knows an enum's item by its name, and ours by its value. */
  private isComparable(name: string): boolean {
    const field = this.fields.get(name);
    return field !== undefined && !field.traits.transient && field.type !== 'enum' && !field.type.endsWith('-many');
  }
}
