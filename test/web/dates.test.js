import assert from 'node:assert/strict';
import fc from 'fast-check';
import { inZone, LOCALES, webRuntime } from '../support/web-runtime.js';

const load = (locale) => webRuntime(locale, 'values/dates', 'values/date-format', 'values/date-reading');
const ZONES = ['Europe/Berlin', 'America/Los_Angeles', 'Pacific/Apia', 'Australia/Lord_Howe', 'America/Sao_Paulo'];

/** The type, what is typed in Berlin, and the value or the fault that it gives. */
const TYPED = {
  'de-DE': [
    ['date', '3.4.2024', '2024-04-03'],
    ['date', '03042024', '2024-04-03'],
    ['date', ' 2024-04-03\n', '2024-04-03'],
    ['date', '3. April 2024', '2024-04-03'],
    ['date', '10.10.1582', '1582-10-10'],
    ['date', '1.1.0050', '0050-01-01'],
    ...['03/04/2024', '3.4.24', '30.2.2024', '3.13.2024', '3.4.', '3.4.2024 17:00', '3.4.2024 v. Chr.', 'heute'].map(
      (text) => ['date', text, /^must be a date like 31\.12\.2024$/],
    ),
    ['date', '1.1.0000', /years 1 to 9999/],
    ['time', '9:05', '09:05:00'],
    ['time', '0905', '09:05:00'],
    ['time', '23:59:59', '23:59:59'],
    ...['24:00', '9:5', '9', '9:60', '10:00:00.5', '-9:05'].map((text) => [
      'time',
      text,
      /^must be a time like 17:30$/,
    ]),
    ['datetime', '1.7.2024 17:30', '2024-07-01T15:30:00Z'],
    ['datetime', '1.7.2024', '2024-06-30T22:00:00Z'],
    ['datetime', '2024-07-01T17:30', '2024-07-01T15:30:00Z'],
    ['datetime', '2024-07-01T17:30:15.123456Z', '2024-07-01T17:30:15.123456Z'],
    ['datetime', '2024-07-01T17:30:15.5-07:00', '2024-07-02T00:30:15.5Z'],
    ['datetime', '1.1.1890 12:00', '1890-01-01T11:06:32Z'],
    ['datetime', '31.3.2024 2:30', /^does not exist here/],
    ['datetime', '27.10.2024 2:30', /^comes twice here: add \+02:00 or \+01:00$/],
    ['datetime', '27.10.2024 2:30 +01:00', '2024-10-27T01:30:00Z'],
    ['datetime', '01.01.10000 00:59:59', '9999-12-31T23:59:59Z'],
    ['datetime', '01.01.10000 01:00', /years 1 to 9999/],
  ],
  'en-US': [
    ['date', '3/4/2024', '2024-03-04'],
    ['date', 'Mar 4, 2024', '2024-03-04'],
    ['date', '3.4.2024', /like 12\/31\/2024$/],
    ['date', '31/12/2024', /like 12\/31\/2024$/],
    ['time', '5:30 pm', '17:30:00'],
    ['time', '12:05\u202fAM', '00:05:00'],
    ['time', '5 p.m.', '17:00:00'],
    ['time', '05:30', '05:30:00'],
    ['time', '5:30', /add AM or PM/],
    ['time', '17:30 AM', /like 5:30 PM$/],
  ],
  'fr-FR': [
    ['date', '3/4/2024', '2024-04-03'],
    ['date', '3 avr. 2024', '2024-04-03'],
  ],
  'de-CH': [['datetime', '03.04.2024, 08:15', '2024-04-03T06:15:00Z']],
};

describe('dates and times in the browser', () => {
  for (const [locale, cases] of Object.entries(TYPED))
    it(`are read or refused in ${locale}`, () => {
      const { readDate } = load(locale);
      for (const [type, text, expected] of cases) {
        const value = inZone('Europe/Berlin', () => readDate(type, text));
        if (expected instanceof RegExp) assert.match(value.fault ?? value, expected, text);
        else assert.equal(value.fault ?? value, expected, text);
      }
    });

  it('show a day that the zone skipped, in the calendar that it is stored in', () => {
    assert.equal(
      inZone('Pacific/Apia', () => load('en-US').formatDate('date', '2011-12-30')),
      'Dec 30, 2011',
    );
    assert.equal(load('th-TH').formatDate('date', '2024-01-31', true), '31/01/2024');
  });

  it('are read back as they are shown, in any locale and zone', () => {
    const [first, last] = ['0001-01-01T00:00:00Z', '9999-12-31T23:59:59Z'].map((text) => Date.parse(text) / 1000);
    const repeated = ['2024-10-27T00:30Z', '2024-10-27T01:30Z', '2024-11-03T09:30Z', '2018-02-18T02:30Z'];
    const seconds = fc.oneof(
      fc.integer({ min: first, max: last }),
      fc.integer({ min: 0, max: 2 ** 25 }).map((minutes) => minutes * 60),
      fc.constantFrom(first, last, ...repeated.map((text) => Date.parse(text) / 1000)),
    );
    LOCALES.forEach((locale, index) => {
      const { readDate, formatDate, instantText } = load(locale);
      const property = fc.property(seconds, fc.boolean(), (second, isForEditor) => {
        const datetime = instantText(second * 1000);
        const values = { datetime, date: datetime.slice(0, 10), time: datetime.slice(11, 19) };
        for (const [type, value] of Object.entries(values)) {
          const text = formatDate(type, value, isForEditor || !Object.hasOwn(TYPED, locale));
          const read = readDate(type, text);
          assert.equal(read.fault ?? read, value, `${locale}: ${text}`);
        }
      });
      inZone(ZONES[index % ZONES.length], () => fc.assert(property, { seed: 15, numRuns: 40 }));
    });
  });

  it("bound a filter by the whole of the zone's day", () => {
    const { boundOfDay } = load('en-US');
    const bounds = (zone, day) => inZone(zone, () => [boundOfDay(day, 'from'), boundOfDay(day, 'to')]);
    // Here the clocks were put back at midnight, and in November forward.
    assert.deepEqual(bounds('America/Sao_Paulo', '2018-02-17'), [
      '2018-02-17T02:00:00Z',
      '2018-02-18T02:59:59.999999Z',
    ]);
    assert.equal(bounds('America/Sao_Paulo', '2018-11-04')[0], '2018-11-04T03:00:00Z');
    assert.equal(bounds('America/Los_Angeles', '9999-12-31')[1], '9999-12-31T23:59:59.999999Z');
    assert.equal(bounds('Europe/Berlin', '0001-01-01')[0], '0001-01-01T00:00:00Z');
  });
});
