export interface SourceFile {
  /** As shown to the user. */
  path: string;
  text: string;
}

export interface Span {
  file: SourceFile;
  start: number;
  end: number;
}

/** A value read from a model file, with the place where it is written. */
export interface Text {
  value: string;
  span: Span;
  /** Where a character of the value stands in the file. Without it, the span is read as XML, with its escapes. */
  offsetOf?(index: number): number;
}

export interface Position {
  line: number;
  column: number;
  lineText: string;
}

export function positionOf({ file, start }: Span): Position {
  const before = file.text.slice(0, start).split(/\r\n|\r|\n/);
  const head = before.at(-1) ?? '';
  const tail = /^[^\r\n]*/.exec(file.text.slice(start))?.[0] ?? '';
  return { line: before.length, column: head.length + 1, lineText: head + tail };
}

export function describeSpan(span: Span): string {
  const { line, column } = positionOf(span);
  return `${span.file.path}:${line}:${column}`;
}

/** The same for spans that start at one place, however often their file was read. */
export function placeKey({ file, start }: Span): string {
  return `${file.path}:${start}`;
}

export function covers(outer: Span, inner: Span): boolean {
  return outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end;
}

/** A value that stands in its file as it is, or that the generator derived from what stands there. */
export function plainText(value: string, span: Span): Text {
  return { value, span, offsetOf: (index) => Math.min(span.start + index, span.end) };
}

/** A value made from another text. Its place is worked out only when asked for, which is when it has a fault. */
export function mappedText(value: string, source: Text, indexInSource: (index: number) => number): Text {
  return {
    value,
    get span(): Span {
      return spanIn(source, indexInSource(0), indexInSource(value.length));
    },
    offsetOf: (index) => offsetInFile(source, indexInSource(index)),
  };
}

export function sliceText(text: Text, start: number, end: number = text.value.length): Text {
  return mappedText(text.value.slice(start, end), text, (index) => start + index);
}

/** The items of a list such as `a, b`, each with its own place. */
export function splitText(text: Text, item: RegExp = /[^\s,]+/g): Text[] {
  return [...text.value.matchAll(item)].map((match) => sliceText(text, match.index, match.index + match[0].length));
}

/** Where the characters from `start` to `end` of a value stand in its file. */
export function spanIn(text: Text, start: number, end: number = start + 1): Span {
  return { file: text.span.file, start: offsetInFile(text, start), end: offsetInFile(text, end) };
}

function offsetInFile(text: Text, index: number): number {
  if (text.offsetOf) return text.offsetOf(index);
  const { span } = text;
  const raw = span.file.text;
  const after = (marker: string, from: number): number => Math.max(from + 1, raw.indexOf(marker, from) + marker.length);
  let offset = span.start;
  let inCdata = false;
  for (let seen = 0; offset < span.end;) {
    const marker: string = inCdata ? ']]>' : '<![CDATA[';
    if (raw.startsWith(marker, offset)) {
      offset += marker.length;
      inCdata = !inCdata;
    } else if (!inCdata && raw.startsWith('<!--', offset)) offset = after('-->', offset);
    else if (seen++ === index) break;
    else if (!inCdata && raw[offset] === '&') offset = after(';', offset);
    else offset += raw.startsWith('\r\n', offset) ? 2 : 1;
  }
  return Math.min(offset, span.end);
}
