/** Finds the tags of XML that is still being typed. It says only where things are; the readers say what they mean. */

export interface Stretch {
  start: number;
  end: number;
}

export interface Attribute extends Stretch {
  name: string;
  /** Without its quotes. */
  value?: Stretch & { quote: string; isClosed: boolean };
}

export interface Tag extends Stretch {
  name: string;
  kind: 'opening' | 'closing' | 'empty';
  attributes: Attribute[];
  /** What has no place in a tag. */
  litter: Stretch[];
  /** It lacks its `>`. */
  isCut: boolean;
  /** The other tag of its element. */
  partner?: Tag;
}

export interface Tags {
  tags: Tag[];
  /** Comments, CDATA sections and declarations, in which `<` and `&` mean nothing. */
  verbatim: Stretch[];
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.:-]*`;
const PIECE = String.raw`<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>|<(/?)(${NAME})`;
const ATTRIBUTE_NAME = new RegExp(String.raw`(${NAME})(\s*=\s*(["']))?`, 'uy');
const TAG_END = /\s*(?:(\/)\s*)?(>|(?=<|$))/y;
/** A quote that something sticks to opens the next value, and does not close this one. */
const CLOSED_VALUES = { '"': /(?:[^"<]*|[^"\n]*)(?="(?:[\s/>]|$))/y, "'": /(?:[^'<]*|[^'\n]*)(?='(?:[\s/>]|$))/y };
const UNCLOSED_VALUE = /.*?(?=\s+[\w:-]+=["']|\/>|>?[ \t]*(?:<[\w/]|[\r\n]|$))/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function findTags(text: string): Tags {
  const found: Tags = { tags: [], verbatim: [] };
  const pieces = new RegExp(PIECE, 'gu');
  const open: Tag[] = [];
  for (let piece; (piece = pieces.exec(text));) {
    const [, slash, name] = piece;
    if (name === undefined) {
      found.verbatim.push({ start: piece.index, end: pieces.lastIndex });
      continue;
    }
    const kind = slash ? 'closing' : 'opening';
    const tag: Tag = {
      name,
      kind,
      start: piece.index,
      end: pieces.lastIndex,
      attributes: [],
      litter: [],
      isCut: false,
    };
    readInside(tag, text);
    pieces.lastIndex = tag.end;
    found.tags.push(tag);
    pair(tag, open);
  }
  return found;
}

function readInside(tag: Tag, text: string): void {
  for (;;) {
    const end = matchAt(TAG_END, text, tag.end);
    if (end) {
      tag.isCut = !end[2];
      if (end[1] && tag.kind === 'opening') tag.kind = 'empty';
      tag.end += tag.isCut ? end[0].trimEnd().length : end[0].length;
      return;
    }
    const start = tag.end + (matchAt(/\s*/y, text, tag.end)?.[0].length ?? 0);
    const attribute = tag.kind === 'opening' ? attributeAt(text, start) : undefined;
    if (attribute) tag.attributes.push(attribute);
    else tag.litter.push({ start, end: start + 1 });
    tag.end = attribute?.end ?? start + 1;
  }
}

function attributeAt(text: string, start: number): Attribute | undefined {
  const [whole, name, , quote] = matchAt(ATTRIBUTE_NAME, text, start) ?? [];
  if (!whole || !name) return undefined;
  const from = start + whole.length;
  if (quote !== '"' && quote !== "'") return { name, start, end: from };
  const closed = matchAt(CLOSED_VALUES[quote], text, from);
  const end = from + ((closed ?? matchAt(UNCLOSED_VALUE, text, from))?.[0].length ?? 0);
  return { name, start, end: closed ? end + 1 : end, value: { start: from, end, quote, isClosed: closed !== null } };
}

function pair(tag: Tag, open: Tag[]): void {
  if (tag.kind === 'opening') open.push(tag);
  const index = tag.kind === 'closing' ? open.findLastIndex(({ name }) => name === tag.name) : -1;
  const [opening] = index < 0 ? [] : open.splice(index);
  if (opening) [opening.partner, tag.partner] = [tag, opening];
}

/**
 * Goes through the tags with the elements that are open before each. An element with no closing tag ends at the next line
 * that is indented no further, or with its parent, or at once if its own tag is unfinished.
 */
export function* nesting(text: string, tags: Tag[]): Generator<{ tag: Tag; around: Tag[]; ended: Tag[] }> {
  const indentOf = ({ start }: Tag): number => {
    const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
    return before.trim() ? Infinity : before.length;
  };
  const around: Tag[] = [];
  for (const tag of tags) {
    const endsBefore = (element: Tag): boolean =>
      !element.partner &&
      (element.isCut ||
        (tag.kind === 'closing' ? tag.partner !== undefined : around.length > 1 && indentOf(tag) <= indentOf(element)));
    const ended: Tag[] = [];
    for (let last; (last = around.at(-1)) && endsBefore(last); around.pop()) ended.push(last);
    yield { tag, around: [...around], ended };
    if (tag.kind === 'opening') around.push(tag);
    else if (tag.partner) around.pop();
  }
}
