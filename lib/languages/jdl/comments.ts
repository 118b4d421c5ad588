import type { IToken } from 'chevrotain';

/** The documentation comments of a file. They stay out of the grammar, since one may stand anywhere. */
export class Comments {
  /** By the token that follows them. Of several in a row, the first may end a line and the last starts the next. */
  private readonly pending = new Map<IToken | undefined, IToken[]>();

  constructor(tokens: IToken[], comments: IToken[]) {
    let next = 0;
    for (const comment of comments) {
      while ((tokens[next]?.startOffset ?? Infinity) < comment.startOffset) next++;
      this.pending.set(tokens[next], [...(this.pending.get(tokens[next]) ?? []), comment]);
    }
  }

  /** Takes the comment that stands before a token. */
  before(token: IToken): string | undefined {
    return textOf(this.pending.get(token)?.pop());
  }

  /** Takes the comment between two tokens, if it is on the line of the first. */
  between(last: IToken, next: IToken): string | undefined {
    const comments = this.pending.get(next);
    return comments?.[0]?.startLine === last.endLine ? textOf(comments?.shift()) : undefined;
  }
}

function textOf(comment: IToken | undefined): string | undefined {
  const lines = comment?.image.replace(/^\/\*+|\*+\/$/g, '').split(/\r\n|\r|\n/) ?? [];
  const text = lines.map((line) => line.replace(/^\s*\*+/, '').trim()).join('\n');
  return text.trim() || undefined;
}
