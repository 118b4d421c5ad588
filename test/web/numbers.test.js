import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LOCALES, webRuntime } from '../support/web-runtime.js';

const PRICE = { key: 'value', type: 'decimal', scale: 2 };
const COUNT = { key: 'value', type: 'long' };
const RATIO = { key: 'value', type: 'double' };
const load = (locale) =>
  webRuntime(locale, 'values/numbers', 'values/format', 'values/validate', 'expressions/filters');

/** What is typed, and the value or the fault that it gives. */
const TYPED = {
  'de-DE': [
    ['1.250', /^could mean 1250 or 1,25/],
    ['-1.250', /^could mean -1250 or -1,25/],
    ['1.500,00', 1500],
    ['1.250.000', 1250000],
    ['1250,5', 1250.5],
    ['1,250', 1.25],
    [',5', 0.5],
    ['1.25', /^must be written like 1234,56/],
    ['0.250', /^must be written/],
    ['1,500.00', /^must be written/],
    ['12.34,5', /^must be written/],
    ['1,255', /^must have at most 2 digits/],
    ['1e-5', /^must have at most 2 digits/],
    ['12.345.678.901.234.567.890,10', '12345678901234567890.1'],
    ['1.250', 1250, COUNT],
    ['1,000', /^must be a whole number, such as 1000/, COUNT],
    ['1,5', /^must be a whole number/, COUNT],
    ['1,5e300', 1.5e300, RATIO],
  ],
  'en-US': [
    ['1.250', 1.25],
    ['1,250', /^could mean 1250 or 1.25/],
    ['1,250.00', 1250],
    ['1,5', /^must be written like 1234.56/],
    ['1.500,00', /^must be written/],
    ['\t\u200e−1 250.5\r\n', -1250.5],
    ['+１２', 12],
    ['-0', 0],
    ['1,250', 1250, COUNT],
    ['9,007,199,254,740,993', '9007199254740993', COUNT],
    ['9007199254740992', '9007199254740992', COUNT],
    ['1e3', 1000, COUNT],
    ['  12 34', /^must be written/],
    ...['$5', '5 kg', '10²', '0x10', '1e999999999', '--1', '-', 'e5', 'NaN'].map((text) => [text, /^must be/]),
  ],
  'fr-FR': [
    ...['\u202f', '\u00a0', '\u2009', ' '].map((space) => [`1${space}500,25`, 1500.25]),
    ['1.5', 1.5],
    ['1.250', /^could mean 1250 or 1,25/],
    ['1.500,00', /^must be written/],
  ],
  'de-CH': [
    ['1’500.25', 1500.25],
    ["1'500.25", 1500.25],
    ['1,5', 1.5],
    ['1,250', /^could mean 1250 or 1.25/],
    ["1'50", /^must be written/],
  ],
  'en-IN': [['12,34,567.5', 1234567.5]],
  'ar-EG': [
    ['١٬٢٥٠٫٥', 1250.5],
    ['1250.5', 1250.5],
  ],
};

describe('numbers in the browser', () => {
  for (const [locale, cases] of Object.entries(TYPED))
    it(`are read or refused in ${locale}`, () => {
      const { readNumber, faultOf } = load(locale);
      for (const [text, expected, field = PRICE] of cases) {
        const value = readNumber(field, text);
        if (expected instanceof RegExp) assert.match(faultOf(field, value) ?? '', expected, text);
        else assert.deepEqual([value, faultOf(field, value)], [expected, undefined], text);
      }
    });

  it('are shown in one locale, with every digit', () => {
    const { formatValue, faultOf, filters } = load('de-DE');
    const shown = (field, value) => formatValue(field, { value });
    assert.deepEqual(
      [shown(PRICE, 1300), shown(RATIO, 0.5), shown(RATIO, 1.5e-9), shown(COUNT, '9007199254740993')],
      ['1.300,00', '0,5', '1,5e-9', '9007199254740993'],
    );
    assert.equal(shown(PRICE, 1e-25), `0,${'0'.repeat(24)}1`);
    assert.equal(filters.currency('-12345678901234567.8', '€'), '-€12.345.678.901.234.567,80');
    assert.equal(faultOf({ ...PRICE, min: 0.5 }, 0), 'must be at least 0,5');
  });

  it('are never sent as text that the server would read in its own way', () => {
    assert.equal(JSON.stringify(load('de-DE').readNumber(PRICE, '1.250')), '{"unreadable":"1.250"}');
  });

  it('are read back as they are shown, in any locale', () => {
    const decimals = fc.bigInt(-(10n ** 30n), 10n ** 30n).map((digits) => [PRICE, `${digits}e-6`]);
    const longs = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((digits) => [COUNT, String(digits)]);
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => [RATIO, number]);
    for (const locale of LOCALES) {
      const { readNumber, formatNumberOf, plainNumber } = load(locale);
      const property = fc.property(fc.oneof(decimals, longs, doubles), fc.boolean(), ([field, value], grouped) => {
        const text = formatNumberOf(field, value, grouped && field === PRICE);
        const read = readNumber(field, text);
        assert.equal(read.fault ?? plainNumber(read), plainNumber(value), `${locale}: ${text}`);
      });
      fc.assert(property, { seed: 15, numRuns: 60 });
    }
  });
});
