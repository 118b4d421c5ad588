import assert from 'node:assert/strict';
import { CLI, Project } from '../support/project.js';
import { KEYS, Terminal } from '../support/terminal.js';

const rulesOf = (role) => `src/main/ivif/security/${role}.xml`;

describe('the commands, with rules on rows and fields', () => {
  let project;
  const report = () => project.ok('model', '--format', 'access');

  before(() => {
    project = Project.create();
    project.ok('entity', 'Loan', '--field', 'borrower:string', '--field', 'fee:decimal', '--field', 'note:string');
  });

  it('write them from flags, once', () => {
    const own = ['role', 'reader', '--allow', 'Loan', '--access', 'update,read', '--where', '$record.borrower = $user'];
    assert.match(project.ok(...own), /admin has every role, and so gets only these rows of Loan/);
    for (const args of [own, ['role', 'chief', '--allow', 'Loan', '--allow', 'Loan.fee']]) project.ok(...args);
    assert.equal(project.read(rulesOf('reader')).match(/<allow/g).length, 1);
    assert.match(report(), /entity +Loan +reader: read update, where \$record.borrower = \$user\n/);
    assert.match(report(), /field +Loan.fee +chief: read create update\n/);
    assert.match(project.ok('role', 'chief', '--allow', 'Loan', '--access', 'read', '--dry-run'), /Rules add up/);
  });

  it('refuse what would give another rule than was meant', () => {
    const before = project.snapshot();
    for (const [args, message] of [
      [['--allow', 'Loan', '--access', 'reed'], /"read"/],
      [['--allow', 'Loan.fee', '--access', 'delete'], /no access to Loan.fee/],
      [['--allow', 'Loan', '--where', '$record.borower = $user'], /--where.*"borrower"/],
      [['--allow', 'Loan', '--where', ''], /--where/],
      [['--allow', 'LoanGrid', '--access', 'read'], /names an entity or a field/],
    ]) {
      const { status, output } = project.run('role', 'guest', ...args);
      assert.notEqual(status, 0, output);
      assert.match(output, message);
    }
    assert.deepEqual(project.snapshot(), before);
  });

  it('ask for them in a terminal', async () => {
    const { enter, down } = KEYS;
    const terminal = new Terminal(`${process.execPath} ${CLI} role clerk`, { cwd: project.root });
    for (const step of [
      [/What it is allowed/, down, down, ' ', enter],
      [/Are there fields/, 'y', enter],
      [/Those fields/, down, down, ' ', enter],
      [/may do with Loan/, down, down, down, ' ', enter],
      [/In which rows/, '$record.fee < 10', enter],
      [/may do with Loan.note/, enter],
      [/In which rows/, enter],
      [/Write/, enter],
    ])
      await terminal.answer(...step);
    const { status, output } = await terminal.finish();
    assert.equal(status, 0, output);
    assert.match(
      report(),
      /clerk: read create update, where \$record.fee < 10\n[^]*Loan.note +clerk: read create update\n/,
    );
  });

  it('follow a rename', () => {
    for (const [from, to] of [
      ['Loan.borrower', 'holder'],
      ['Loan.fee', 'charge'],
      ['Loan', 'Hire'],
    ])
      project.ok('rename', from, to);
    assert.match(report(), /Hire +reader: read update, where \$record.holder = \$user\n[^]*Hire.charge +chief/);
  });

  it("remove a field's rules with it, but not a condition that reads it", () => {
    project.ok('remove', 'Hire.note', '--cascade');
    assert.doesNotMatch(project.read(rulesOf('clerk')), /note/);
    const { status, output } = project.run('remove', 'Hire.holder', '--cascade');
    assert.notEqual(status, 0);
    assert.match(output, /only you can say[^]*\$record.holder = \$user/);
  });
});
