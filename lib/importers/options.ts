/** The flags that importers read, under `ivif import` and under `ivif new --from`. */
export const IMPORT_OPTIONS = {} as const;
