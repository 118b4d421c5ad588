/** A day or a time without a zone is read in the browser's, so that it shows as it was written. */
export function parseDate(value: unknown): Date | undefined {
  const text =
    typeof value === 'string'
      ? value.replace(/^\d{4}-\d\d-\d\d$/, '$&T00:00').replace(/^\d\d:/, '1970-01-01T$&')
      : value;
  const date = new Date(text as string | number | Date);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** An instant as a `datetime-local` input takes it. */
export function toLocalInput(instant: unknown): string {
  const date = instant == null ? undefined : parseDate(instant);
  return date ? new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16) : '';
}

/** A time in the browser's zone as the server writes it. */
export function toInstant(local: string): string | null {
  return parseDate(local)?.toISOString().replace('.000Z', 'Z') ?? null;
}
