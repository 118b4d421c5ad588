import assert from 'node:assert/strict';
import { CLI, Project } from '../support/project.js';
import { KEYS, Terminal } from '../support/terminal.js';

const INVOICE = 'src/main/ivif/entities/Invoice.xml';

describe('the commands, with numbers, computed fields and checks', () => {
  let project;

  before(() => {
    project = Project.create();
    const fields = [
      'number:string:numbering=A:{year}-{000}:unique',
      'net:decimal',
      'tax:decimal:computed=$record.net > 0 ? $record.net * 0.2 : 0:scale=3',
    ];
    const check = ['--check-if', '$record.tax < 100', '--check-message', 'Too much.'];
    project.ok('entity', 'Invoice', '--grid', ...fields.flatMap((field) => ['--field', field]), ...check);
  });

  it('takes them as flags, with colons of their own', () => {
    const written = project.read(INVOICE);
    assert.match(written, /<string name="number" numbering="A:\{year\}-\{000\}" unique="true"\/>/);
    assert.match(written, /computed="\$record.net (>|&gt;) 0 \? \$record.net \* 0.2 : 0" scale="3"/);
    assert.match(written, /<check if="\$record.tax &lt; 100" message="Too much."\/>/);
    assert.match(project.ok('check'), /0 warnings/);
  });

  it('writes nothing for a faulty expression, or a check without its message', () => {
    const before = project.snapshot();
    assert.match(project.run('entity', 'Invoice', '--field', 'x:decimal:computed=$record.nett').output, /"net"\?/);
    assert.match(project.run('entity', 'Invoice', '--check-if', '$record.net').output, /one --check-message/);
    assert.deepEqual(project.snapshot(), before);
  });

  it('asks for them in a terminal', async () => {
    const { enter, down } = KEYS;
    const ask = async (...steps) => {
      const terminal = new Terminal(`${process.execPath} ${CLI} entity Invoice`, { cwd: project.root });
      for (const step of [...steps, [/Write/, enter]]) await terminal.answer(...step);
      const { status, output } = await terminal.finish();
      assert.equal(status, 0, output);
    };
    await ask(
      [/Field name/, 'code', enter],
      [/Type of code/, enter],
      [/code is/, ...Array(7).fill(down), ' ', enter],
      [/Pattern/, enter],
      [/Next field/, 'gross', enter],
      [/Type of gross/, down, down, enter],
      [/gross is/, ...Array(4).fill(down), ' ', enter],
      [/as in \$record/, '$record.net + $record.tax', enter],
      [/Next field/, enter],
    );
    await ask(
      [/Field name/, enter],
      [/What must hold/, '$record.gross > 0', enter],
      [/Message/, 'Too little.', enter],
      [/Next condition/, enter],
    );
    const written = project.read(INVOICE);
    assert.match(written, /name="code" numbering="\{year\}-\{0000\}"[^]*name="gross" computed="\$record.net \+/);
    assert.match(written, /<check if="\$record.gross (>|&gt;) 0" message="Too little."\/>/);
  });

  it('renames a field in the expressions that read it, and refuses to remove it', () => {
    project.ok('rename', 'Invoice.tax', 'vat');
    assert.match(project.read(INVOICE), /\$record.vat &lt; 100/);
    const { status, output } = project.run('remove', 'Invoice.net', '--cascade', '--yes');
    assert.notEqual(status, 0);
    assert.match(output, /only you can say[^]*name="vat"/);
  });

  it('keeps the counter when its field and then its entity are renamed', () => {
    project.ok('rename', 'Invoice.number', 'reference');
    project.ok('rename', 'Invoice', 'Bill');
    const java = project.read('src/main/ivif-generated-sources/java/com/acme/entity/Bill.java');
    assert.match(java, /counter = "Invoice.number"\)\s+private String reference;/);
    assert.doesNotMatch(java, /counter = "Bill/);
  });
});
