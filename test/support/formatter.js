/** What formatters of Java do, all at once. */
export function formatJava(code) {
  return code
    .replace(/(^import .*\n)+/m, (imports) => `${imports.trim().split('\n').reverse().join('\n')}\n`)
    .replace(/^(?: {4})+/gm, (indent) => '\t'.repeat(indent.length / 4))
    .replace(/^(\t*)\/\*\* (.*) \*\/$/gm, '$1/**\n$1 * $2\n$1 */')
    .replace(/^(\t*)(public .*\()(.+\) \{)$/gm, '$1$2\n$1\t\t$3')
    .replace(/\{\n\}\n$/, '{}\n');
}
