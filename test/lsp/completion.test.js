import assert from 'node:assert/strict';
import { inEditor } from './library.js';

const COLUMN = '<column ref="name"/>';
const WHERE = '<where>$record.author.name IS NOT NULL</where>';
const STATEMENT = 'review.stars = 5;';
const WIDGET = 'Label(review.book.author.name);';

/** The file, what is typed over, what is typed, and names that must be offered or, after a minus, must not. */
const CASES = [
  ['entities.xml', 'ref="Author"', 'ref="¦"', 'Author Agency Box Review -State'],
  ['entities.xml', 'ref="State"', 'ref="S¦"', 'State Door -Author'],
  ['entities.xml', 'default="OPEN"', 'default="¦"', 'OPEN SOLD -SHUT'],
  ['entities.xml', 'required="true"', 'required="¦"', 'true false'],
  ['entities.xml', '<string name="name"/>', '<many-to-one ref="¦', 'Author Book'],
  ['entities.xml', '<string name="name"/>', '<many-¦', 'many-to-one string -column'],
  ['entities.xml', '<string name="name"/>', '<string name="name" ¦/>', 'required max -name -ref'],
  ['views.xml', COLUMN, '<column ref="¦"/>', 'name author state -town'],
  ['views.xml', COLUMN, '<column ref="author.agency.¦"/>', 'town parent -name'],
  ['views.xml', COLUMN, '<column ref="box.¦', 'label'],
  ['views.xml', COLUMN, '<column ref="author.¦ title="Who"/>', 'name agency'],
  ['views.xml', COLUMN, '<column <column & <column ref="author.a¦"><column ref="name"/>', 'agency'],
  ['views.xml', COLUMN, '<column ref="name" editable-if="1 < 2 && ($line.author.¦', 'name agency'],
  ['views.xml', COLUMN, '<column ref="name" editable-if="$line.state === State.¦"/>', 'OPEN SOLD -SHUT'],
  ['views.xml', COLUMN, '<column ref="name" editable-if="$l¦"/>', '$line $record State'],
  ['views.xml', COLUMN, '<code><![CDATA[<td>{{ $line.author.¦</td>]]></code>', 'name agency'],
  ['views.xml', '$action(byAuthor)({who: $line.author.id})', '$action(¦', 'byAuthor'],
  ['views.xml', '({who: $line.author.id})', '({¦', 'who'],
  ['views.xml', 'roles-allowed="clerk"', 'roles-allowed="clerk ¦"', 'clerk night-guard'],
  ['views.xml', 'grid-name="BookGrid"', 'grid-name="¦"', 'BookGrid AuthorGrid'],
  ['views.xml', WHERE, '<where>$record.author.¦ IS NOT NULL</where>', 'name agency'],
  ['views.xml', WHERE, '<where>$record.name = :x AND (lower($record.¦', 'name author'],
  ['views.xml', WHERE, '<where>exists (select a from Author a where a.¦</where>', 'name agency -state'],
  ['views.xml', WHERE, '<where>$record.state = State.¦</where>', 'OPEN SOLD'],
  ['views.xml', WHERE, "<where>$record.state = '¦</where>", 'OPEN SOLD'],
  ['views.xml', '</views>', '<form name="Other" entity="Author">\n    <field ref="¦', 'name agency'],
  ['security.xml', 'grid="AuthorGrid"', 'grid="¦"', 'BookGrid AuthorGrid'],
  ['security.xml', '</security>', '<allow roles="¦', 'clerk'],
  ['agency.xml', 'ref="Agency"', 'ref="¦', 'Agency Author'],
  ['agency.xml', '<string name="town"/>', '<string name="town" ¦', 'required unique -name'],
  ['reviews.isml', 'Book book;', 'Bo¦', 'Book Agency String'],
  ['reviews.isml', 'Book book;', 'Array<¦', 'Book'],
  ['reviews.isml', 'Min(1);', '¦', 'NotNull Max'],
  ['reviews.isml', STATEMENT, 'review.¦', 'stars book'],
  ['reviews.isml', STATEMENT, 'if (review.book.author.¦', 'name agency'],
  ['reviews.isml', STATEMENT, 'reviews.¦', 'findAll save'],
  ['reviews.isml', STATEMENT, 'rev¦', 'review reviews Book'],
  ['reviews.isml', STATEMENT, 'review.book.state = State.¦', 'OPEN SOLD'],
  ['reviews.isml', STATEMENT, 'show ¦', 'ReviewList'],
  ['reviews.isml', STATEMENT, '-> ¦', 'list praise'],
  ['reviews.isml', WIDGET, 'La¦', 'Label Button DataTable'],
  ['reviews.isml', WIDGET, 'Label(review.book.¦', 'name author'],
  ['reviews.isml', WIDGET, 'Button("Go") -> ¦', 'list praise'],
  ['reviews.isml', 'controlledBy Reviews', 'controlledBy ¦', 'Reviews'],
];

describe('completion', () => {
  const at = inEditor();
  const complete = async (...place) => at.editor.ask('completion', await at.editor.place(...place));

  for (const [name, from, typed, expected] of CASES)
    it(`offers ${expected} at ${typed.replaceAll('\n', '')}`, async () => {
      const labels = (await complete(name, from, typed)).map(({ label }) => label);
      const wrong = expected
        .split(' ')
        .filter((each) => labels.includes(each.replace(/^-/, '')) === each.startsWith('-'));
      assert.deepEqual(wrong, [], labels.join(' '));
      assert.doesNotMatch(labels.join(), /ivif/i);
    });

  it('offers the fields of an entity whose own file is broken', async () => {
    await at.editor.place('entities.xml', '<string name="name"/>', '<string name="isbn"/>\n<string name="unfini');
    const labels = (await complete('views.xml', COLUMN, '<column ref="¦"/>')).map(({ label }) => label);
    assert.deepEqual(labels, ['id', 'isbn', 'unfini', 'author', 'box', 'state']);
  });

  it('replaces the word at the cursor, and tells the type', async () => {
    const item = (await complete('views.xml', COLUMN, '<column ref="author.n¦a"/>')).find(
      ({ label }) => label === 'name',
    );
    assert.equal(at.editor.show({ uri: at.editor.uriOf('views.xml'), ...item.textEdit }), 'views.xml:4:na');
    assert.equal(item.detail, '<string name="name" required="true"/>');
  });

  it('describes an attribute, and leaves the cursor in its value', async () => {
    const item = (await complete('views.xml', COLUMN, '<column edi¦/>')).find(({ label }) => label === 'editable-if');
    assert.equal(item.textEdit.newText, 'editable-if="$1"');
    assert.match(item.documentation.value, /can change the value/);
  });

  it('offers nothing in a title or a comment', async () => {
    assert.deepEqual(await complete('views.xml', COLUMN, '<column ref="name" title="¦"/>'), []);
    assert.equal(await complete('security.xml', '<role name="clerk"/>', '<!-- <allow roles="¦"/> -->'), null);
  });
});
