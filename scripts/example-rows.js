// Gives examples/field-service a year of work. It goes through the application's routes, so that the orders get their
// numbers and their histories, and it counts the days from today, so that the dashboard is never out of date.
import { faker } from '@faker-js/faker/locale/en';

const TECHNICIANS = ['Amira Haddad', 'Jonas Weber', 'Lucía Romero', 'Tom Okafor'];

/** The first ones call most often. */
const CUSTOMERS = {
  'Hotel Seeblick': ['Main house', 'Spa'],
  'Nordlicht Foods': ['Cold store', 'Packing hall'],
  'St. Anna Clinic': ['East wing'],
  'Brandt & Söhne': ['Workshop', 'Head office'],
  'Linden School': ['Sports hall'],
  'Café Morgenrot': ['Bakery'],
  'Hafen Logistics': ['Warehouse 3'],
  'City Library': ['Reading room'],
};
const CITIES = ['Hamburg', 'Lübeck', 'Kiel'];
const STREETS = ['Hafenstraße', 'Lindenallee', 'Am Markt', 'Mühlenweg', 'Deichstraße'];

/** The name, the cost and the price, by code. */
const PARTS = {
  HOUR: ['Labour, one hour', 41, 78],
  'FLT-20': ['Air filter', 11.4, 24.9],
  'PMP-25': ['Circulation pump', 164, 289],
  'THM-02': ['Room thermostat', 58, 112.5],
  'VLV-15': ['Expansion valve', 47.2, 94],
  'REF-32': ['Refrigerant, 1 kg', 19.8, 46],
  'CMP-40': ['Compressor', 720, 1240],
  'IGN-01': ['Ignition electrode', 14.5, 36.8],
};

/** The title, the hours, and the part that it takes. */
const JOBS = [
  ['Yearly boiler service', 2, 'IGN-01'],
  ['Change the air filters', 1, 'FLT-20'],
  ['Radiators stay cold', 3, 'PMP-25'],
  ['Fit a new thermostat', 1, 'THM-02'],
  ['Cold room is too warm', 4, 'VLV-15'],
  ['Refill the air conditioning', 2, 'REF-32'],
  ['Heat pump does not start', 6, 'CMP-40'],
];

const DONE = 170;
const TO_DO = 19;

/** `send(path, body)` posts to the application. Nothing is added to one that has customers. */
export async function addExampleRows(send) {
  if ((await send('customerGrid/search', { limit: 0 })).total > 0) return;
  faker.seed(7);
  const save = (form, rows) => send(`${form}Form/save`, rows);
  const technicians = await save('technician', TECHNICIANS.map(technicianOf));
  const parts = await save(
    'part',
    Object.entries(PARTS).map(([code, [name, cost, price]]) => ({ code, name, cost, price })),
  );
  const customers = await save('customer', Object.keys(CUSTOMERS).map(customerOf));
  const sites = await save('site', customers.flatMap(sitesOf));

  const plans = [
    // The business grows, so recent days are likelier.
    ...Array.from({ length: DONE }, () => ({ status: 'DONE', days: -1 - Math.floor(skewed(1.25) * daysOfYear()) })),
    ...Array.from({ length: TO_DO }, (_, index) => ({ status: index < 6 ? 'STARTED' : 'OPEN', days: index - 3 })),
  ].sort((a, b) => a.days - b.days);
  let orders = await save(
    'workOrder',
    plans.map((plan) => orderOf(plan, { sites, technicians, parts })),
  );
  const wanted = new Map(orders.map(({ id }, index) => [id, plans[index].status]));
  for (const status of ['STARTED', 'DONE']) {
    const moving = orders.filter(({ id }) => [status, 'DONE'].includes(wanted.get(id)));
    orders = await save(
      'workOrder',
      moving.map(({ id, version }) => ({ id, version, status })),
    );
  }
}

/** From 0 to 1, and the lower the likelier. */
const skewed = (power) => faker.number.float({ max: 0.999 }) ** power;
const favouriteOf = (list) => list[Math.floor(skewed(1.5) * list.length)];
const phone = () => `+49 40 66969 ${faker.number.int({ min: 100, max: 999 })}`;

/** Back to the first of the month eleven months ago. */
function daysOfYear() {
  const now = new Date();
  return Math.floor((now - Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - 11)) / 86_400_000);
}

function technicianOf(name) {
  return { name, login: faker.helpers.slugify(name.split(' ')[0]).toLowerCase(), phone: phone() };
}

function customerOf(name) {
  const domain = faker.helpers.slugify(name).toLowerCase().replace(/\W+/g, '-');
  return { name, email: `office@${domain}.example`, phone: phone() };
}

function sitesOf({ id, name: customer }) {
  return CUSTOMERS[customer].map((name) => ({
    name,
    customer: id,
    street: `${faker.helpers.arrayElement(STREETS)} ${faker.number.int({ min: 1, max: 90 })}`,
    city: faker.helpers.arrayElement(CITIES),
  }));
}

function orderOf({ status, days }, { sites, technicians, parts }) {
  const [title, hours, code] = favouriteOf(JOBS);
  const lineOf = (wanted, quantity) => {
    const { id, price } = parts.find((part) => part.code === wanted);
    return { part: id, quantity, price };
  };
  return {
    title,
    site: favouriteOf(sites).id,
    // The orders that are furthest off have nobody yet.
    technician: days > 12 ? null : faker.helpers.arrayElement(technicians).id,
    dueOn: new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10),
    lines: status === 'OPEN' ? [] : [lineOf('HOUR', hours + faker.number.int(3) / 2), lineOf(code, 1)],
  };
}
