// A model with the proportions of an ERP in Axelor's format: modules that refer to each other, a few entities to which
// most others refer, some very wide ones, and views for all.

const MODULES = 20;
const range = (count) => Array.from({ length: count }, (_, index) => index);
const moduleOf = (index) => `part${index % MODULES}`;
const classOf = (index) => `com.acme.${moduleOf(index)}.db.Item${index}`;
const VALUE_TYPES = ['string', 'boolean', 'decimal', 'date', 'integer', 'string', 'datetime'];

/** Every thirtieth entity is as wide as an invoice or a partner, and every third holds the lines of the one before. */
function shapeOf(index, count) {
  const isWide = index % 30 === 0;
  return {
    values: range(isWide ? 100 : 9).map((each) => ({ name: `value${each}`, type: VALUE_TYPES[each % 7] })),
    references: range(isWide ? 40 : 4).map((each) => ({
      name: `reference${each}`,
      target: each < 2 ? each * 30 : (index * 7 + each * 31) % count,
    })),
    sets: range(isWide ? 5 : Number(index % 4 === 0)).map((each) => ({
      name: `set${each}`,
      target: (index + each * 11 + 5) % count,
    })),
    hasLines: index % 3 === 0,
    isLine: index % 3 === 1,
  };
}

function domainOf(index, { values, references, sets, hasLines, isLine }) {
  return `<domain-models><module name="${moduleOf(index)}" package="com.acme.${moduleOf(index)}.db"/>
<entity name="Item${index}">
  <string name="name" required="true"/>
  <integer name="status" selection="item${index - (index % 2)}.status.select" default="1"/>
  ${values.map(({ name, type }) => `<${type} name="${name}"/>`).join('\n  ')}
  ${references.map(({ name, target }) => `<many-to-one name="${name}" ref="${classOf(target)}"/>`).join('\n  ')}
  ${sets.map(({ name, target }) => `<many-to-many name="${name}" ref="${classOf(target)}"/>`).join('\n  ')}
  ${hasLines ? `<one-to-many name="lines" ref="${classOf(index + 1)}" mappedBy="holder"/>` : ''}
  ${isLine ? `<many-to-one name="holder" ref="${classOf(index - 1)}"/>` : ''}
  ${index % 10 === 0 ? '<many-to-one name="owner" ref="com.axelor.auth.db.User"/><track><field name="status"/></track>' : ''}
</entity></domain-models>`;
}

function viewsOf(index, { values, references, sets, hasLines, isLine }) {
  const model = `model="${classOf(index)}"`;
  const fields = (list, more = '') => list.map(({ name }) => `<field name="${name}" ${more}/>`).join('');
  const entry = (
    name,
    domain,
  ) => `<menuitem name="${name}" parent="${moduleOf(index)}" title="${name}" action="${name}"/>
<action-view name="${name}" ${model}>${domain}</action-view>`;
  return `<object-views>
<menuitem name="${moduleOf(index)}" title="Part ${index % MODULES}"/>
<selection name="item${index}.status.select"><option value="1">Draft</option><option value="2">Done</option></selection>
<grid name="item${index}-grid" title="Items ${index}" ${model} orderBy="name">
  <field name="name"/><field name="status"/>${fields([...values.slice(0, 3), ...references.slice(0, 3)])}
</grid>
<form name="item${index}-form" title="Item ${index}" ${model} onNew="action-${index}">
  <panel title="Main"><field name="name"/><field name="status"/>${fields(values.slice(0, 4), 'readonlyIf="status == 2"')}</panel>
  <panel-tabs>
    <panel title="Details">${fields(values.slice(4))}</panel>
    <panel title="References">${fields([...references, ...sets])}</panel>
    ${hasLines ? '<panel-related field="lines"/>' : ''}
  </panel-tabs>
</form>
<action-method name="action-${index}"/>
${isLine ? '' : entry(`All ${index}`, '')}
${index % 3 === 0 ? entry(`Drafts ${index}`, '<domain>self.status = 1</domain>') : ''}
</object-views>`;
}

/** `count` is a multiple of three, and more than thirty. */
export function writeErp(project, count) {
  for (const index of range(count)) {
    const [folder, shape] = [`src/main/ivif/${moduleOf(index)}`, shapeOf(index, count)];
    project.write(`${folder}/domains/Item${index}.xml`, domainOf(index, shape));
    project.write(`${folder}/views/Item${index}.xml`, viewsOf(index, shape));
  }
}
