import assert from 'node:assert/strict';
import fc from 'fast-check';

const SEED = 1582;
const RECORDS = 60;

/** Each skips hours or a whole day, and each locale has its own calendar, digits or capital letters. */
const REGIONS = [
  { zone: 'Pacific/Apia', locale: 'th-TH' },
  { zone: 'America/St_Johns', locale: 'tr-TR' },
];

const DAYS = '0001-01-01 1066-10-14 1582-10-04 1582-10-10 1850-06-15 1899-12-31 2011-12-30 9999-12-31'.split(' ');
/** With hours that Auckland, Apia or St. John's skips or repeats. */
const MOMENTS = [
  ...DAYS.flatMap((day) => [`${day}T00:00:00Z`, `${day}T23:59:59.999999Z`]),
  ...['1969-12-31T23:59:59.500Z', '2024-09-29T02:30:00Z', '2024-04-07T02:30:00Z', '2024-03-10T02:30:00Z'],
];

const anyDate = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const isoText = (date) => date.toISOString().replace('.000Z', 'Z');
const longOf = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : String(value));

/** As a decimal of ten places travels: a number up to 15 digits, and else a text. */
function decimalOf(units) {
  const digits = String(units < 0n ? -units : units).padStart(11, '0');
  const text = `${units < 0n ? '-' : ''}${digits.slice(0, -10)}.${digits.slice(-10)}`.replace(/\.?0*$/, '');
  return text.replace(/^[-0.]+|\./g, '').length <= 15 ? Number(text) : text;
}

const finite = { noNaN: true, noDefaultInfinity: true };
const text = fc.string({ unit: 'binary', minLength: 1, maxLength: 40 }).map((value) => value.replaceAll('\0', '0'));

/** For each field of Sample, the values at its edges, and how to draw others. */
const FIELDS = {
  name: [[' ', 'trailing ', 'x'.repeat(255), '\\\'"%_\r\n\t', '😀'.repeat(127)], text],
  prose: [['é'.repeat(70_000), 'null', '\uFEFF'], text],
  letter: [[' ', "'", '\\', 'Ł', '名'], fc.constantFrom('a', 'Z', '0')],
  flag: [[true, false], fc.boolean()],
  whole: [[-2147483648, 2147483647, 0], fc.integer()],
  big: [
    [-(2n ** 63n), 2n ** 63n - 1n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 53n + 1n].map(longOf),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(longOf),
  ],
  amount: [
    [10n ** 38n - 1n, 1n - 10n ** 38n, 1n, 0n, 10n ** 30n, 12_500_000_000n].map(decimalOf),
    fc.bigInt(1n - 10n ** 38n, 10n ** 38n - 1n).map(decimalOf),
  ],
  single: [[1234567, 16777216, 0.1, 3.4028235e38, -3.4028235e38, 1.4e-45], fc.float(finite).map((value) => value + 0)],
  wide: [[Number.MAX_VALUE, Number.MIN_VALUE, 0.1 + 0.2, 2e23, -1e-300], fc.double(finite).map((value) => value + 0)],
  day: [DAYS, anyDate.map((date) => isoText(date).slice(0, 10))],
  clock: [['00:00:00', '23:59:59', '02:30:00'], anyDate.map((date) => isoText(date).slice(11, 19))],
  moment: [MOMENTS, anyDate.map(isoText)],
  token: [
    ['00000000-0000-0000-0000-000000000000', 'ffffffff-ffff-ffff-ffff-ffffffffffff'],
    fc.uuid({ version: [1, 4, 7] }),
  ],
  state: [['it\'s "w" \\'], fc.constantFrom('O', 'C')],
  attached_day: [DAYS, anyDate.map((date) => isoText(date).slice(0, 10))],
};

/** The first records have the edges of every field, and the others what the seed draws. */
function samples(seed) {
  const drawn = Object.entries(FIELDS).map(([field, [edges, others]]) => [
    field,
    [...edges, ...fc.sample(fc.option(others), { seed, numRuns: RECORDS })],
  ]);
  const files = fc.sample(fc.uint8Array(), { seed, numRuns: RECORDS });
  return files.map((bytes, index) => ({
    values: Object.fromEntries(drawn.map(([field, values]) => [field, values[index]])),
    bytes: Buffer.from(bytes),
  }));
}

/** A float travels with the fewest digits that tell it apart. */
const comparable = (row) => ({
  ...Object.fromEntries(Object.keys(FIELDS).map((field) => [field, row[field]])),
  single: row.single && Math.fround(row.single),
});

export const runSql = (app, sql) => app.admin.ok('probe-database', { body: {}, query: { sql } });

/** Stores more samples, and reads all that this database has been given. */
async function storeAndRead(app) {
  const stored = (app.storedSamples ??= []);
  const records = samples(SEED + stored.length);
  const saved = await app.admin.save(
    'sampleForm',
    records.map(({ values, bytes }) => ({ ...values, file: bytes.toString('base64') })),
  );
  stored.push(...records.map((record, index) => ({ ...record, id: saved[index].id })));
  const rows = await app.admin.save(
    'sampleForm',
    stored.map(({ id }) => ({ id, $new: false })),
  );
  stored.forEach(({ values, bytes }, index) => {
    assert.deepEqual(comparable(rows[index]), comparable(values));
    assert.deepEqual(rows[index].file, { size: bytes.length });
  });
  const { id, bytes } = stored.at(-1);
  assert.deepEqual((await app.admin.request('sampleForm/download/file', { query: { key: { id } } })).bytes, bytes);

  // Another program must find the same in the database, and two faults must not cancel out.
  const texts = await runSql(
    app,
    `select concat(moment, '') from Sample where id in (${stored.map((each) => each.id)}) order by id`,
  );
  assert.deepEqual(
    texts.map((moment) => (moment ? Date.parse(`${moment.replace(' ', 'T')}Z`) : NaN)),
    stored.map(({ values }) => Date.parse(values.moment)),
  );
}

export function describeValues(app) {
  const create = (view, row) => app.admin.create(view, row);
  const refused = (view, row) => app.admin.refused(400, `${view}/save`, { body: [row] });
  const download = ({ id }, column = 'file') =>
    app.admin.request(`sampleForm/download/${column}`, { query: { key: { id } } });

  describe('values', () => {
    it('gives back extreme values of every type as they were sent', () => storeAndRead(app));

    it('refuses what would be stored as something else', async () => {
      const row = { name: '\ud83d', single: 1e-50, wide: '1e-330', day: '+10000-01-01', moment: '0000-12-31T23:00Z' };
      assert.deepEqual(
        (await refused('sampleForm', row)).errors.map(({ field }) => field).sort(),
        Object.keys(row).sort(),
      );
    });

    it('takes dates and moments as keys, and filters by them', async () => {
      const rows = DAYS.map((day) => ({ day, moment: `${day}T02:30:00Z`, note: day }));
      assert.deepEqual(await app.admin.save('readingGrid', rows), rows);
      for (const row of rows) {
        assert.equal((await create('readingGrid', { ...row, note: 'edited', $new: false })).note, 'edited');
        const found = await app.admin.rows('readingGrid', {
          day: row.day,
          moment: { from: row.moment, to: row.moment },
        });
        assert.deepEqual(found, [{ ...row, note: 'edited' }]);
      }
    });

    it("serves dates and moments to the application's own queries", async () => {
      await create('readingGrid', { day: '2024-02-29', moment: '2024-09-29T02:30:00Z' });
      const answers = {
        'max(r.day)': '2024-02-29',
        'min(r.moment)': '2024-09-29T02:30:00Z',
        'r.day + 1 day': '2024-03-01',
        'coalesce(r.day, date 2000-01-01)': '2024-02-29',
        'year(r.moment)': '2024',
      };
      const where = 'r.day in (date 2024-02-29) and r.day < current_date and r.moment > datetime 2024-09-27 00:00:00';
      for (const [value, answer] of Object.entries(answers)) {
        const jpql = `select ${value} from Reading r where ${where}`;
        assert.deepEqual(await app.admin.ok('probe-database/jpql', { query: { jpql } }), [answer], value);
      }
    });

    it('stores an empty text as no value', async () => {
      const towns = [await create('townGrid', { name: '' }), await create('townGrid', { name: '' })];
      assert.deepEqual(
        towns.map(({ name }) => name),
        [null, null],
      );
      assert.equal((await create('townGrid', { ...towns[0], name: '' })).version, towns[0].version);
    });

    it('tells names apart by their accents and emoji', async () => {
      const names = ['Sale', 'Salé', 'sale', 'fair 🍎', 'fair 🍐'];
      for (const name of names) assert.equal((await create('townGrid', { name })).name, name);
    });

    it('never writes a field that was not edited', async () => {
      const { id } = await create('ticketGrid', { subject: 'untouched' });
      // The first reads as null, and the second is stored as null when it is typed.
      await runSql(
        app,
        `update TICKET set urgent = '??', "COMMENT" = '' where id = ${id}`.replaceAll(
          '"',
          app.kind === 'mariadb' ? '`' : '"',
        ),
      );
      const [read] = await app.admin.rows('ticketGrid', { subject: 'untouched' });
      assert.equal((await create('ticketGrid', { ...read, hours: 1, $original: read })).detail, '');
      assert.deepEqual(await runSql(app, `select urgent from TICKET where id = ${id}`), ['??']);

      const sample = await create('sampleForm', { single: 1234567, moment: '9999-12-31T23:59:59Z' });
      assert.deepEqual(await create('sampleForm', { ...sample, name: 'named' }), { ...sample, name: 'named' });
      assert.equal(sample.single, 1234567);
    });

    it('offers the exact match first, then what starts with the text', async () => {
      const names = [...Array.from({ length: 40 }, (_, index) => `Aliceville ${index}`), 'Lima', 'LI', 'Li'];
      await app.admin.save(
        'townGrid',
        names.map((name) => ({ name })),
      );
      const offered = await app.admin.ok('townGrid/choices/capital', { query: { text: 'Li' } });
      assert.deepEqual(
        offered.slice(0, 4).map(({ label }) => label),
        ['Li', 'LI', 'Lima', 'Aliceville 0'],
      );
    });

    it("keeps a file's name and type until the file is replaced", async () => {
      const file = { name: 'Größe "plan"; 1+1*.pdf', type: 'application/pdf' };
      const sample = await create('sampleForm', {
        file: { ...file, data: 'AAE=' },
        attached_file: { name: 'empty', type: '', data: '' },
      });
      const edited = await create('sampleForm', { ...sample, name: 'filed', $original: sample });
      assert.deepEqual(
        [edited.file, edited.attached_file],
        [
          { ...file, size: 2 },
          { name: 'empty', size: 0 },
        ],
      );
      const { headers, bytes } = await download(sample);
      const [, name] = /^attachment; filename\*=UTF-8''([\w%.-]+)$/.exec(headers.get('content-disposition'));
      assert.deepEqual({ name: decodeURIComponent(name), type: headers.get('content-type') }, file);
      assert.deepEqual([bytes, (await download(sample, 'attached_file')).bytes.length], [Buffer.from([0, 1]), 0]);
      assert.deepEqual((await app.admin.rows('fileGrid', { fileFileName: 'plan' }))[0].file, edited.file);

      const replaced = await create('sampleForm', { id: sample.id, file: 'AAEC', attached_file: null });
      assert.deepEqual([replaced.file, replaced.attached_file], [{ size: 3 }, null]);
      const late = { id: sample.id, file: 'AA==', $original: { file: edited.file } };
      await app.admin.refused(409, 'sampleForm/save', { body: [late] });
      for (const bad of [{ name: 'a\r\nb' }, { name: 'x'.repeat(256) }, { type: 'text/html\r\nX: 1' }, { type: '*/*' }])
        assert.equal((await refused('sampleForm', { file: { data: '', ...bad } })).errors[0].field, 'file');
    });

    it('serves no file as a page, a script or a style sheet', async () => {
      const served = {
        'text/html': 'text/html',
        'image/svg+xml': 'image/svg+xml',
        'text/javascript': 'application/octet-stream',
        'text/css': 'application/octet-stream',
      };
      const content = Buffer.from('<script>alert("\xe9")</script>', 'latin1');
      for (const [type, expected] of Object.entries(served)) {
        const sample = await create('sampleForm', { file: { name: 'a', type, data: content.toString('base64') } });
        const { headers, bytes } = await download(sample);
        assert.deepEqual(
          [sample.file.type, headers.get('content-type').split(';')[0], bytes],
          [type, expected, content],
        );
        assert.match(headers.get('content-disposition'), /^attachment;/);
        assert.match(headers.get('content-security-policy'), /^sandbox;/);
        assert.equal(headers.get('x-content-type-options'), 'nosniff');
      }
    });

    it('stores files up to their limit, whatever their bytes', async () => {
      const data = Buffer.alloc(10 * 1024 * 1024).toString('base64');
      const sample = await create('sampleForm', { file: data, attached_file: data });
      assert.equal((await download(sample, 'attached_file')).bytes.toString('base64'), data);
      await app.admin.save('sampleForm', [{ id: sample.id, $delete: true }]);
    });
  });
}

/** It starts the server anew, so it comes last. */
export function describeRegions(app) {
  describe('extreme values of every type', () => {
    for (const { zone, locale } of REGIONS) {
      it(`are the same in ${zone} with the locale ${locale}, also those stored in other zones`, async () => {
        const [language, country] = locale.split('-');
        await app.stop();
        await app.start({
          _JAVA_OPTIONS: `-Duser.timezone=${zone} -Duser.language=${language} -Duser.country=${country}`,
        });
        assert.deepEqual(await app.admin.ok('probe-database/region'), [zone, locale]);
        await storeAndRead(app);
        const { id } = await app.admin.create('townGrid', { name: `IRIS ${zone}` });
        assert.equal((await app.admin.rows('townGrid', { name: `iris ${zone}` }))[0]?.id, id);
      });
    }
  });
}
