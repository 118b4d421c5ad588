import { randomUUID } from 'node:crypto';

/** A prefix for the names of one test's rows. */
export const freshMark = () => `m${randomUUID().slice(0, 8)}`;

export const csv = (...lines) => `${lines.join('\n')}\n`;

/** As `curl --data-binary` sends a file, with a media type that says nothing of it. */
export const upload = (body, query) => ({
  body,
  query,
  headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
});

export const placesOf = ({ errors }) => errors.map(({ row, column }) => [row, column]);

export async function gauges({ admin }, mark, ...keys) {
  const rows = (await admin.rows('gaugeGrid', { name: mark })).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return keys.length === 0 ? rows : rows.map((row) => keys.map((key) => row[key]));
}
