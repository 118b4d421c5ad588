// A generated project has this from vite/client. It is declared here so that the runtime can be checked without Vite.
interface ImportMeta {
  glob<T>(pattern: string, options: { eager: true; import: string; query?: string }): Record<string, T>;
  glob<T>(pattern: string, options: { import: string }): Record<string, () => Promise<T>>;
}
