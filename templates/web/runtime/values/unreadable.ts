/** What a field holds while its text gives no value. It is no text itself, so the server cannot read it in its own way. */
export class Unreadable {
  /** Half a date is no fault to point out while the rest is being typed. */
  isUnfinished = false;

  constructor(
    readonly text: string,
    readonly fault: string,
  ) {}

  toString(): string {
    return this.text;
  }

  toJSON(): object {
    return { unreadable: this.text };
  }
}

export function isUnfinished(value: unknown): boolean {
  return value instanceof Unreadable && value.isUnfinished;
}
