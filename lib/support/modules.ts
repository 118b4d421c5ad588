/** Node's own `import`, for a module that is no part of the bundle. The bundle's launcher supplies it there. */
export function importModule(specifier: string): Promise<unknown> {
  return import(specifier);
}
