import assert from 'node:assert/strict';
import { inEditor } from './library.js';

describe('finding things in an editor', () => {
  const at = inEditor();
  const shown = async (method, place, more) =>
    ((await at.editor.ask(method, { ...(await at.editor.place(...place)), ...more })) ?? []).map((location) =>
      at.editor.show(location),
    );
  const hover = async (...place) => (await at.editor.ask('hover', await at.editor.place(...place)))?.contents.value;

  for (const [name, place, expected] of [
    ['views.xml', 'entity="Bo¦ok"', 'entities.xml:8:Book'],
    ['views.xml', 'ref="¦name"', 'entities.xml:10:name'],
    ['views.xml', 'ref="author.name¦"', 'entities.xml:5:name'],
    ['views.xml', 'ref="aut¦hor.name"', 'entities.xml:11:author'],
    ['views.xml', '$record.author.na¦me', 'entities.xml:5:name'],
    ['views.xml', 'State.OP¦EN', 'entities.xml:16:OPEN'],
    ['views.xml', 'Sta¦te.OPEN', 'entities.xml:15:State'],
    ['views.xml', '$action(by¦Author)', 'views.xml:12:byAuthor'],
    ['views.xml', 'grid-name="Book¦Grid"', 'views.xml:2:BookGrid'],
    ['views.xml', 'agency.to¦wn', 'agency.xml:4:town'],
    ['views.xml', 'box.la¦bel', /^boxes\.xmi:\d+:label$/],
    ['entities.xml', 'ref="B¦ox"', /^boxes\.xmi:\d+:Box$/],
    ['security.xml', 'clerk night-gu¦ard', 'security.xml:3:night-guard'],
    ['security.xml', 'Author¦Grid', 'entities.xml:2:Author'],
    ['reviews.isml', 'Bo¦ok book', 'entities.xml:8:Book'],
    ['reviews.isml', 'book.author.na¦me', 'entities.xml:5:name'],
    ['reviews.isml', '-> pra¦ise', 'reviews.isml:17:praise'],
    ['reviews.isml', 'show Review¦List', 'reviews.isml:23:ReviewList'],
    ['reviews.isml', 'Label(rev¦iew', 'reviews.isml:24:review'],
    ['reviews.isml', 'reviews.find¦All', /standard\.isml:\d+:findAll$/],
  ])
    it(`goes from ${place} to its declaration`, async () => {
      const found = (await shown('definition', [name, place])).join();
      (typeof expected === 'string' ? assert.equal : assert.match)(found, expected);
    });

  it('goes nowhere from a word in a title', async () => {
    assert.deepEqual(await shown('definition', ['views.xml', 'title="Aut¦hor name']), []);
  });

  it('goes to a declaration in a file that is broken above it', async () => {
    await at.editor.place('entities.xml', 'Someone who writes.', '<string name="a & b');
    assert.deepEqual(await shown('definition', ['views.xml', 'ref="¦name"']), ['entities.xml:10:name']);
  });

  const references = async (place, includeDeclaration = false) =>
    (await shown('references', place, { context: { includeDeclaration } })).sort();

  it('lists the references to a field in every format, and none to its namesake', async () => {
    assert.deepEqual(await references(['reviews.isml', 'author.na¦me'], true), [
      'entities.xml:5:name',
      'reviews.isml:25:name',
      'views.xml:5:name',
      'views.xml:5:name',
      'views.xml:9:name',
    ]);
  });

  it('lists the references to an option, a role, and what Axelor and UML declare', async () => {
    assert.deepEqual(await references(['entities.xml', '<option name="OP¦EN']), [
      'entities.xml:13:OPEN',
      'views.xml:3:OPEN',
    ]);
    assert.deepEqual(await references(['security.xml', 'name="cl¦erk']), ['security.xml:4:clerk', 'views.xml:2:clerk']);
    assert.deepEqual(await references(['agency.xml', 'name="Age¦ncy']), [
      'agency.xml:5:Agency',
      'entities.xml:6:Agency',
    ]);
    assert.deepEqual(await references(['entities.xml', 'ref="B¦ox"']), ['entities.xml:12:Box']);
  });

  it('shows the type and the documentation on hover', async () => {
    assert.match(await hover('entities.xml', 'ref="Au¦thor"'), /entity[^]*Author[^]*Someone who writes\.$/);
    assert.match(
      await hover('reviews.isml', 'review.st¦ars'),
      /Review\.stars[^]*\nInteger stars must be Min\(1\)\n[^]*From one to five\.$/,
    );
    assert.match(await hover('views.xml', 'box.la¦bel'), /label: string/);
    assert.match(await hover('reviews.isml', 'Label(rev¦iew'), /\nReview review\n/);
    assert.match(await hover('views.xml', 'roles-al¦lowed'), /roles/);
    assert.equal(await hover('views.xml', 'title="Aut¦hor name'), undefined);
  });

  it('outlines a document, broken or not', async () => {
    const outline = async (...place) =>
      (await at.editor.ask('documentSymbol', await at.editor.place(...place))).map(
        ({ name, children }) => `${name}(${children.map((child) => child.name)})`,
      );
    assert.deepEqual(await outline('reviews.isml', '¦package'), [
      'Review(book,stars)',
      'Reviews(list,praise)',
      'ReviewList()',
    ]);
    assert.deepEqual(await outline('entities.xml', '<string name="name"/>', '<string name="isbn¦'), [
      'Author(id,name,agency)',
      'Book(id,isbn,author,box,state)',
      'State(OPEN,SOLD)',
      'Door(OPEN,SHUT)',
    ]);
  });

  it('finds symbols of the workspace with no document open', async () => {
    const find = async (query) =>
      (await at.editor.connection.sendRequest('workspace/symbol', { query })).map(({ containerName, name }) =>
        [containerName ?? [], name].flat().join('.'),
      );
    assert.deepEqual(await find('rvwl'), ['ReviewList']);
    assert.deepEqual(await find('box.lab'), ['Box.label']);
  });

  it('draws the unsaved model, and says when it has errors', async () => {
    const { textDocument } = await at.editor.place('agency.xml', 'name="parent"', 'name="headOffice"');
    assert.match(await at.editor.connection.sendRequest('ivif/diagram', textDocument), /headOffice/);
    await at.editor.place('agency.xml', 'ref="Agency"', 'ref="None"');
    await assert.rejects(at.editor.connection.sendRequest('ivif/diagram', textDocument), /1 error/);
  });
});
