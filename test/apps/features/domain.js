import assert from 'node:assert/strict';

const labels = (links) => links.map(({ label }) => label);
const faults = ({ errors }) => errors.map(({ field, message }) => `${field} ${message}`).sort();

export function describeDomain(app) {
  const create = (view, row) => app.admin.create(view, row);
  const change = (view, { id, version }, changes) => create(view, { id, version, ...changes });
  const refused = (status, view, row) => app.admin.refused(status, `${view}/save`, { body: [row] });

  describe('the domain model', () => {
    it('stores the further types exactly, with defaults, audit fields and a listener', async () => {
      const values = {
        price: '12345678901234567890.1234',
        rating: 4.3,
        weight: 0.1234567890123,
        barcode: '-9223372036854775808',
        launch: '23:59:01',
        token: '123e4567-e89b-42d3-a456-426614174000',
        blurb: 'long '.repeat(30_000),
        shelf: 'A-1',
      };
      const book = await create('bookForm', { title: ' Exact ', ...values });
      assert.deepEqual({ ...book, ...values, title: 'Exact', edition: 1, createdBy: 'admin', updatedBy: null }, book);
      assert.ok(Math.abs(Date.parse(book.createdOn) - Date.now()) < 60_000, book.createdOn);
      const changed = await app.admin.as('guest').create('bookForm', { ...book, price: 1.5, createdBy: 'forged' });
      assert.deepEqual(
        [changed.price, changed.createdBy, changed.updatedBy, changed.blurb],
        [1.5, 'admin', 'guest', values.blurb],
      );
      assert.equal((await app.admin.ok('bookForm/blank')).shelf, "it's \\ ${x}");
    });

    it('enforces limits and uniqueness', async () => {
      assert.deepEqual(
        faults(
          await refused(400, 'bookForm', {
            title: 'x',
            edition: 0,
            price: 0.00001,
            rating: 5.5,
            token: 'x',
            launch: '25:00',
            cover: { data: 'A'.repeat(1400) },
          }),
        ),
        [
          'cover must have at most 1000 bytes',
          'edition must be greater than or equal to 1',
          'launch must be a time',
          'price must have at most 20 digits before the point and 4 after it',
          'rating must be less than or equal to 5',
          'token must be a UUID',
        ],
      );
      assert.deepEqual(faults(await refused(400, 'authorForm', { name: 'x' })), [
        'name must have at least 2 characters',
      ]);
      await refused(400, 'bookForm', { title: 'x', shelf: 'longer than its column' });
      await create('bookForm', { title: 'Twice', shelf: null });
      await refused(409, 'bookForm', { title: 'Twice', shelf: null });
      await create('tagGrid', { label: 'once' });
      assert.equal((await refused(409, 'tagGrid', { label: 'once' })).errors[0].field, 'label');
    });

    it('uploads, keeps, downloads and removes a file', async () => {
      const bytes = Buffer.concat([Buffer.from('%PDF'), Buffer.from([0, 255, 128])]);
      let book = await create('bookForm', {
        title: 'Filed',
        shelf: null,
        cover: { data: bytes.toString('base64') },
        errata: [{ scan: { data: 'AAE=' } }],
      });
      book = await create('bookForm', { ...book, edition: 2 });
      assert.deepEqual([book.cover, book.errata[0].scan], [{ size: 7 }, { size: 2 }]);
      const download = await app.admin.request('bookForm/download/cover', { query: { key: { id: book.id } } });
      assert.deepEqual(
        [download.bytes, download.headers.get('content-disposition')],
        [bytes, "attachment; filename*=UTF-8''cover.pdf"],
      );
      assert.deepEqual(
        (await app.admin.request('bookForm/download/errata.scan', { query: { key: book.errata[0] } })).bytes,
        Buffer.from([0, 1]),
      );
      await app.admin.refused(404, 'bookForm/download/title', { query: { key: { id: book.id } } });
      assert.equal((await change('bookForm', book, { cover: null })).cover, null);
      await app.admin.refused(404, 'bookForm/download/cover', { query: { key: { id: book.id } } });
    });

    it('never sends a password', async () => {
      const author = await create('authorForm', { name: 'Secretive', pin: 'hunter2' });
      assert.equal((await change('authorForm', author, { pin: 'hunter3' })).version, author.version + 1);
      const answers = [
        author,
        await app.admin.load('authorForm', { id: author.id }),
        await app.admin.rows('authorGrid'),
        (await app.admin.request('authorGrid/export')).text,
      ];
      assert.doesNotMatch(JSON.stringify(answers), /hunter|"pin"/);
      await app.admin.refused(400, 'authorGrid/search', { body: { filter: { pin: 'h' } } });
    });

    it('edits an embedded value, which is checked only while it is there', async () => {
      assert.deepEqual(faults(await refused(400, 'authorForm', { name: 'Homeless', home_city: 'York' })), [
        'home_street is required',
      ]);
      const author = await create('authorForm', { name: 'Housed', home_street: 'Main', home_remote: true });
      assert.equal((await change('authorForm', author, { home_city: 'York' })).home_remote, true);
      const left = await change(
        'authorForm',
        { ...author, version: 1 },
        { home_street: null, home_city: null, home_remote: null },
      );
      assert.deepEqual([left.home_street, left.home_city], [null, null]);
    });

    it('creates, orders, edits and deletes the rows of a collection with their owner', async () => {
      const chapters = [
        { number: 2, heading: 'Two' },
        { number: 1, heading: 'One' },
      ];
      const book = await create('bookForm', {
        title: 'Owner',
        shelf: null,
        chapters,
        errata: [{ text: 'typo' }, { text: 'smudge' }],
      });
      assert.deepEqual(
        book.chapters.map(({ heading }) => heading),
        ['One', 'Two'],
      );
      assert.deepEqual(
        faults(await refused(400, 'bookForm', { ...book, chapters: [book.chapters[0], { number: 3 }] })),
        ['chapters[1].heading is required'],
      );
      const edited = await change('bookForm', book, {
        chapters: [
          { ...book.chapters[0], $delete: true },
          { ...book.chapters[1], heading: 'Second' },
          { number: 3, heading: 'Three' },
        ],
        errata: [{ ...book.errata[0], $delete: true }],
      });
      assert.deepEqual(
        [edited.chapters.map(({ heading }) => heading), edited.errata.map(({ text }) => text)],
        [['Second', 'Three'], ['smudge']],
      );

      const other = await create('bookForm', { title: 'Thief', shelf: null });
      await refused(403, 'bookForm', { ...other, errata: [{ ...edited.errata[0], text: 'stolen' }] });
      await app.admin.save('bookForm', [{ ...edited, $delete: true }]);
      assert.deepEqual(
        [
          await app.admin.rows('chapterGrid', { heading: 'Three' }),
          await app.admin.rows('erratumGrid', { text: 'smudge' }),
        ],
        [[], []],
      );
      await app.admin.refused(404, 'bookForm/load', { query: { key: { id: book.id } } });
    });

    it('links and unlinks from either end of a relation', async () => {
      const [a, b] = await app.admin.save('tagGrid', [{ label: 'a' }, { label: 'b' }]);
      const pupil = await create('authorForm', { name: 'Pupil' });
      const book = await create('bookForm', {
        title: 'Linked',
        shelf: null,
        tags: [a.id, { value: b.id }],
        authors: [pupil.id],
      });
      assert.deepEqual(labels(book.tags), ['b', 'a']);
      const teacher = await create('authorForm', {
        name: 'Master',
        books: [book.id],
        pupils: [pupil.id],
        tags: [a.id],
      });
      assert.deepEqual(labels((await app.admin.load('bookForm', book)).authors), ['Master', 'Pupil']);
      assert.equal((await app.admin.load('authorForm', { id: pupil.id })).teacher_$label, 'Master');

      const left = await change('authorForm', teacher, {
        books: [{ value: book.id, $delete: true }],
        pupils: [{ value: pupil.id, $delete: true }],
      });
      assert.deepEqual([left.books, left.pupils, labels(left.tags)], [[], [], ['a']]);
      await refused(409, 'tagGrid', { ...b, $delete: true });
      assert.deepEqual(await app.admin.rows('bookTagsGrid'), []);
    });

    it('keeps a one-to-one to one, and counts keys in a table', async () => {
      const author = await create('authorForm', { name: 'Painted' });
      const portrait = await create('portraitForm', { author: author.id });
      assert.equal(portrait.id, 500);
      assert.equal((await refused(409, 'portraitForm', { author: author.id })).errors[0].field, 'author');
      assert.equal((await app.admin.load('authorForm', { id: author.id })).portrait_$label, 'Painted');
      assert.deepEqual(
        labels((await create('bookForm', { title: 'Gallery', shelf: null, portraits: [500] })).portraits),
        ['Painted'],
      );
      await create('entityGrid', { code: 'e' });
      assert.deepEqual(await create('recordGrid', { entity: 'e', other: 'x' }), {
        entity: 'e',
        entity_$label: 'e',
        entity_code: 'e',
        other: 'x',
      });
    });

    it('shares a key over a one-to-one that has both ends', async () => {
      await create('hullForm', { id: 1 });
      await create('hullPaperForm', { hull: 1, issuer: 'Kiel' });
      await refused(409, 'hullPaperForm', { hull: 1, $new: true });
      await app.admin.save('hullPaperForm', [{ hull: 1, issuer: 'Emden' }]);
      assert.equal((await app.admin.load('hullForm', { id: 1 })).paper_$label, 'Emden');
      assert.deepEqual(await app.admin.ok('probe/paper'), ['Emden']);
      await app.admin.save('hullForm', [{ id: 1, $delete: true }]);
      assert.deepEqual(await app.admin.rows('hullPaperGrid'), []);
    });

    it('stores each kind of hierarchy, and lists it through its root', async () => {
      const car = await create('carForm', { name: 'car', seats: 4, colour: 'red' });
      await create('bikeForm', { name: 'bike', gears: 3, colour: 'blue' });
      const dog = await create('dogForm', { name: 'dog', breed: 'pug' });
      const cash = await create('cashForm', { name: 'cash', notes: 2 });
      const cheque = await create('chequeForm', { name: 'cheque' });
      assert.equal((await change('chequeGrid', cheque, { bank: 'own' })).bank, 'own');
      const names = async (grid) => (await app.admin.rows(grid)).map(({ name }) => name).join(' ');
      assert.deepEqual(await Promise.all(['vehicleGrid', 'carGrid', 'animalGrid', 'paymentGrid'].map(names)), [
        'car bike',
        'car',
        'dog',
        'cash cheque',
      ]);
      assert.equal((await change('paymentGrid', cash, { name: 'coins' })).name, 'coins');
      assert.equal((await change('animalGrid', dog, { name: 'hound' })).name, 'hound');
      assert.equal((await change('dogGrid', { ...dog, version: 1 }, { breed: 'collie' })).breed, 'collie');
      const errand = await create('errandGrid', { vehicle: car.id, dog: dog.id, payment: cash.id });
      assert.deepEqual([errand.vehicle_$label, errand.dog_$label, errand.payment_$label], ['car', 'hound', 'coins']);
      await refused(400, 'vehicleGrid', { name: 'abstract' });
      await refused(400, 'carForm', { name: 'no seats' });
    });

    it('gives two relations to one entity two columns, however long their names', async () => {
      await app.admin.save('groupGrid', [
        { id: 1, key: 'one' },
        { id: 2, key: 'two' },
      ]);
      const long = 'groupThatWasResponsibleForThisOrderBeforeItWasHandedOverToAnother';
      const first = await create('orderGrid', { group: 1 });
      const second = await create('orderGrid', { order: first.id, [`${long}One`]: 1, [`${long}Two`]: 2 });
      assert.deepEqual(
        [second.order, second[`${long}One_$label`], second[`${long}Two_$label`]],
        [first.id, 'one', 'two'],
      );
    });

    it('has finders, operations, constants and equality in Java', async () => {
      const author = await create('authorForm', { name: 'Finder' });
      await create('tagGrid', { label: 'found' });
      await create('bookForm', {
        title: 'Alpha',
        shelf: null,
        edition: 77,
        blurb: 'lazy',
        authors: [author.id],
        chapters: [{ number: 1, heading: 'h' }],
      });
      await create('bookForm', { title: 'Beta', shelf: null, edition: 77, authors: [author.id] });
      assert.deepEqual(await app.admin.ok('probe/books'), {
        byEdition: ['Beta', 'Alpha'],
        byAuthor: 'Alpha',
        blurb: 'lazy',
        described: 'the Alpha',
        constant: 99,
        equalByLabel: true,
      });
      assert.equal(
        (await app.admin.refused(400, 'probe/restock')).detail,
        'BookOperations.restock is not written yet.',
      );
    });
  });
}
