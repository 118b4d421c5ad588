/** A technician may read the dials of the north, and the readings that are theirs or nobody's. */
const DIALS = [
  { area: 'north', place: 1, name: 'Attic' },
  { area: 'north', place: 2, name: 'Boiler' },
  { area: 'south', place: 1, name: 'Cellar' },
];

export const HUGE = '90071992547409931.07';
const LARGEST_LONG = '9223372036854775807';

const READINGS = {
  a: {
    ...{ reader: 'tech1', dial: ['north', 2], stage: 'OPEN', checked: true, storey: 1, remark: 'Dusty' },
    ...{ takenOn: '2020-01-31', takenAt: '2020-02-29T23:30:00Z', amount: 0.1, pulses: LARGEST_LONG, flow: 0.5, fee: 1 },
  },
  b: {
    ...{ reader: 'tech1', dial: ['south', 1], stage: 'DONE', checked: false, storey: 2 },
    // In Paris, summer time has begun, and this is the first second of April.
    ...{ takenOn: '2020-04-01', takenAt: '2020-03-31T22:00:00Z', amount: 0.2, pulses: LARGEST_LONG, flow: 1, fee: 2.5 },
  },
  c: {
    ...{ reader: 'tech2', dial: ['north', 2], stage: 'OPEN', checked: true, storey: 3, remark: 'Dusty' },
    ...{ takenOn: '2020-04-30', takenAt: '2020-03-31T21:59:59Z', amount: HUGE, fee: 4 },
  },
  d: { dial: ['north', 1], storey: 1, remark: 'Locked', takenOn: '0001-01-01', fee: 8 },
  e: { reader: 'tech2', fee: 16 },
};

export async function addReadings({ admin }) {
  await admin.save('dialForm', DIALS);
  await admin.save(
    'readingForm',
    Object.entries(READINGS).map(([code, row]) => ({ code, ...row })),
  );
}
