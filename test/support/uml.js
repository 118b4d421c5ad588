export const xmi = (members, applications = '') => `<xmi:XMI xmi:version="2.1"><uml:Model xmi:id="m">
  <packagedElement xmi:type="uml:PrimitiveType" xmi:id="String" name="String"/>
  <packagedElement xmi:type="uml:PrimitiveType" xmi:id="int" name="int"/>
  <packagedElement xmi:type="uml:Package" xmi:id="p" name="org.shop">${members}</packagedElement></uml:Model>${applications}</xmi:XMI>`;
export const type = (name, body = '', metaclass = 'Class') =>
  `<packagedElement xmi:type="uml:${metaclass}" xmi:id="${name.replace('§', '')}" name="${name}">${body}</packagedElement>`;
export const apply = (stereotype, id, tags = '') => `<p:${stereotype} base_Element="${id}" ${tags}/>`;
export const entities = (...names) => names.map((name) => apply('Entity', name)).join('');
export const properties = (values) =>
  `<configurations>${Object.entries(values)
    .map(([name, value]) => `<property name="${name}">${value}</property>`)
    .join('')}</configurations>`;
export const MANY = '<upperValue value="*"/><lowerValue/>';
export const fieldOf = (model, entity, name) =>
  model.entities.find((each) => each.name === entity).fields.find((field) => field.name === name);
