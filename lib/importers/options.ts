/** The flags that importers read, under `ivif import` and under `ivif new --from`. */
export const IMPORT_OPTIONS = {
  schema: { value: '<name>', description: 'of a PostgreSQL database, the schema to import' },
  tables: { value: '<a,b>', description: 'of a database, the tables and views to import; * stands for any text' },
  exclude: { value: '<a,b>', description: 'of a database, the tables and views to leave out' },
} as const;
