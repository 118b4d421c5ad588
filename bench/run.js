// Runs the benchmarks that are named, or all of them.
const ALL = ['generator', 'jhipster', 'database', 'servers', 'web', 'editor', 'dev'];
const named = process.argv.slice(2);
const unknown = named.find((name) => !ALL.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are ${ALL.join(', ')}.`);
  process.exit(2);
}
for (const name of named.length > 0 ? named : ALL) await (await import(`./${name}.js`)).default();
