import assert from 'node:assert/strict';
import { inEditor } from './library.js';

const FIGURE = '<figure name="books" entity="Book"/>';

describe('a dashboard in an editor', () => {
  const at = inEditor();
  const ask = async (method, tiles) =>
    at.editor.ask(
      method,
      await at.editor.place('views.xml', '</views>', `<dashboard name="Board">${tiles}</dashboard></views>`),
    );

  for (const [typed, expected] of [
    ['<¦', 'figure bar-chart short-grid'],
    ['<pie-chart name="a" ¦/>', 'entity group-by by-month'],
    ['<figure name="a" entity="¦"/>', 'Book Author'],
    ['<figure name="a" entity="Book" aggregate="¦"/>', 'sum average'],
    ['<figure name="a" entity="Book" of="author.¦"/>', 'id agency'],
    ['<bar-chart name="a" entity="Book" group-by="¦"/>', 'author state'],
    ['<figure name="a" entity="Book"><where>$record.state = State.¦</where></figure>', 'OPEN SOLD'],
    ['<short-grid name="a" grid="¦"/>', 'BookGrid'],
    ['<short-grid name="a" grid="BookGrid"><column ref="¦"/></short-grid>', 'name'],
  ])
    it(`completes ${typed}`, async () => {
      const answer = await ask('completion', typed);
      const offered = (answer.items ?? answer).map(({ label }) => label);
      for (const name of expected.split(' ')) assert.ok(offered.includes(name), `${name} is not among ${offered}`);
    });

  for (const [typed, expected] of [
    ['<figure name="a" entity="Bo¦ok"/>', 'entities.xml:8:Book'],
    ['<bar-chart name="a" entity="Book" group-by="author.na¦me"/>', 'entities.xml:5:name'],
    ['<short-grid name="a" grid="Book¦Grid"/>', 'views.xml:2:BookGrid'],
  ])
    it(`goes from ${typed} to its declaration`, async () => {
      assert.deepEqual(
        (await ask('definition', typed)).map((place) => at.editor.show(place)),
        [expected],
      );
    });

  it('outlines its tiles', async () => {
    const { name, children } = (await ask('documentSymbol', `${FIGURE}¦`)).at(-1);
    assert.deepEqual([name, ...children.map((child) => child.name)], ['Board', 'books']);
  });
});
