import type { Faker } from '@faker-js/faker';
import { words } from '../../support/names.js';

/** What the texts of one row have in common. */
export interface Subject {
  faker: Faker;
  firstName: string;
  lastName: string;
}

type Maker = (subject: Subject) => string;

const fullName: Maker = ({ firstName, lastName }) => `${firstName} ${lastName}`;
const company: Maker = ({ faker }) => faker.company.name();
const product: Maker = ({ faker }) => faker.commerce.productName();
const code: Maker = ({ faker }) => faker.helpers.replaceSymbols('??-####');
const sentence: Maker = ({ faker }) =>
  faker.helpers.fake([
    'Agreed with {{person.fullName}} on {{date.weekday}}.',
    'Call {{person.firstName}} back before {{date.month}}.',
    'Ask {{company.name}} for a quote.',
    'Checked by the team in {{location.city}}.',
  ]);
const heading: Maker = ({ faker }) =>
  faker.helpers.fake(
    `${faker.helpers.arrayElement(['Check', 'Deliver', 'Inspect', 'Replace', 'Review'])} the {{commerce.productMaterial}} {{commerce.product}}`,
  );

export const login: Maker = ({ faker, firstName, lastName }) =>
  faker.internet.username({ firstName, lastName }).toLowerCase();

/** By the words of a field's name. The first that fits counts. Addresses are under the domains kept for examples. */
const BY_FIELD: [RegExp, Maker][] = [
  [/\be ?mail\b/, ({ faker, ...names }) => faker.internet.exampleEmail(names).toLowerCase()],
  [/\b(first|given) ?name|forename/, ({ firstName }) => firstName],
  [/\b(last|family) ?name|surname/, ({ lastName }) => lastName],
  [/\b(login|user ?name|user)$/, login],
  [/password|secret|token|\bpin\b/, ({ faker }) => faker.internet.password({ length: 16 })],
  [/phone|mobile|\b(fax|tel)\b/, ({ faker }) => faker.helpers.replaceSymbols('+1 2## 555 01##')],
  [/\b(url|website|homepage|link)\b/, ({ faker }) => `https://${faker.internet.domainWord()}.example.com`],
  [/\b(zip|post(al)? ?code)/, ({ faker }) => faker.location.zipCode('#####')],
  [/\b(city|town|place|location)\b/, ({ faker }) => faker.location.city()],
  [/country (code|id)/, ({ faker }) => faker.location.countryCode()],
  [/country/, ({ faker }) => faker.location.country()],
  [/\b(state|region|province|county)\b/, ({ faker }) => faker.location.state()],
  [/street|address/, ({ faker }) => faker.location.streetAddress()],
  [/\biban\b/, ({ faker }) => faker.finance.iban()],
  [/\bisbn\b/, ({ faker }) => faker.commerce.isbn({ separator: '' })],
  [/currency/, ({ faker }) => faker.finance.currencyCode()],
  [/colou?r/, ({ faker }) => faker.color.human()],
  [/language|locale/, ({ faker }) => faker.location.language().alpha2],
  [/\b(code|sku|ref|reference|number|no|serial|key|id)$/, code],
  [/\b(job|position|profession|occupation)\b/, ({ faker }) => faker.person.jobTitle()],
  [/department|category/, ({ faker }) => faker.commerce.department()],
  [/company|organi[sz]ation|supplier|manufacturer|publisher|brand/, company],
  [/\b(author|contact|owner|manager|full name|by)\b/, fullName],
  [/\b(description|summary|notes?|comments?|remarks?|caption|message|details|text|body|reason)\b/, sentence],
];

/** What a record is called, by the words of its entity's name. */
const BY_ENTITY: [RegExp, Maker][] = [
  [
    /\b(person|user|employee|technician|author|contact|member|student|teacher|patient|doctor|driver|owner|agent|guest|staff)$/,
    fullName,
  ],
  [/\b(customer|client|company|supplier|vendor|partner|organi[sz]ation|publisher|account)$/, company],
  [/\b(product|part|item|article|material|asset)$/, product],
  [/\b(site|building|warehouse|office|location|branch|store|shop)$/, ({ faker }) => faker.location.street()],
  [/\b(city|town)$/, ({ faker }) => faker.location.city()],
  [/\bcountry$/, ({ faker }) => faker.location.country()],
  [/\b(book|novel|publication)$/, ({ faker }) => faker.book.title()],
  [/\b(category|department|team|group|tag)$/, ({ faker }) => faker.commerce.department()],
  [/\b(order|task|ticket|issue|request|job)$/, heading],
];

export function inWords(name: string): string {
  return words(name).join(' ').toLowerCase();
}

/** A text that suits a field of this name in an entity of that name. */
export function textFor(field: string, entity: string, isLong: boolean, subject: Subject): string {
  const find = (table: [RegExp, Maker][], name: string): Maker | undefined =>
    table.find(([pattern]) => pattern.test(inWords(name)))?.[1];
  const isName = /\b(name|title|label|subject)$/.test(inWords(field));
  const fallback: Maker = isLong ? sentence : ({ faker }) => faker.company.catchPhrase();
  return (find(BY_FIELD, field) ?? (isName ? find(BY_ENTITY, entity) : undefined) ?? fallback)(subject);
}
