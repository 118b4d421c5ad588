/** Gives the same result for as long as `read` gives the same value. */
export function remembered<Source, Result>(read: () => Source, make: (source: Source) => Result): () => Result {
  let last: { source: Source; result: Result } | undefined;
  return () => {
    const source = read();
    if (!last || last.source !== source) last = { source, result: make(source) };
    return last.result;
  };
}
