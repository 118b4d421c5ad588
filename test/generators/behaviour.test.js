import assert from 'node:assert/strict';
import { ID } from '../support/model.js';
import { CLI, GENERATED_JAVA, Project } from '../support/project.js';
import { KEYS, Terminal } from '../support/terminal.js';
import { yo } from '../support/yeoman.js';

const ENTITIES = 'src/main/ivif/entities.xml';
const VIEWS = 'src/main/ivif/views.xml';
const DESK = 'src/main/ivif/services/Desk.xml';
const { enter, down } = KEYS;

describe('the generators of commands and workflows', () => {
  let project;
  const run = (generator, args) => yo(project, generator, { args: `${args} --yes` });

  async function converse(command, ...steps) {
    const terminal = new Terminal(`${process.execPath} ${CLI} ${command}`, { cwd: project.root });
    for (const step of [...steps, [/Write/, enter]]) await terminal.answer(...step);
    const { status, output } = await terminal.finish();
    assert.equal(status, 0, output);
  }

  beforeEach(async () => {
    project = Project.create();
    project.setEntities(`<entity name="Bill">${ID}<decimal name="total"/><enum name="state" ref="State"/></entity>
      <selection name="State"><option name="DRAFT"/><option name="SENT"/><option name="PAID"/><option name="VOID"/></selection>`);
    project.write(
      VIEWS,
      '<views><grid name="Bills" entity="Bill"><column ref="total"/></grid><form name="Card" entity="Bill"/></views>',
    );
    await run('service', 'Desk --uses Bill --operation remind(bills:list[Bill],note:string) --operation purge');
  });

  it('add a command, and follow renames and removals', async () => {
    await run('command', 'chase --operation Desk.remind --from Bills --confirm Sure? --roles clerk');
    await run('command', 'chase --from Card');
    assert.match(
      project.read(VIEWS),
      /selection="multiple"[^]*\(chase\)\(\{bills: \$selection\}\)[^]*\{bills: \$line\}/,
    );

    const own = 'src/main/java/com/acme/service';
    project.replace(`${own}/Desk.java`, /throw .*remind.*/, 'billService.save(bills);');
    for (const args of ['chase nudge', 'Desk.remind dun', 'Desk Office']) await run('rename', args);
    assert.match(project.read(VIEWS), /\$action\(nudge\)/);
    assert.match(project.read(`${own}/Office.java`), /handleDun\(.*\n *billService.save/);
    assert.match(project.ok('model'), /action nudge calls Office.dun \[clerk\]/);
    assert.match(project.ok('model', '--format', 'access'), /route +\/api\/office\/dun +clerk/);

    assert.match(project.run('remove', 'Office.dun').output, /action-call[^]*<button[^]*--cascade/);
    await run('remove', 'Office.dun --cascade --force');
    assert.doesNotMatch(project.read(VIEWS), /nudge/);
    assert.ok(!project.has(`${GENERATED_JAVA}/com/iorga/ivif/ja/command`));
  });

  it('expose an operation, and schedule one', () => {
    assert.match(project.run('service', 'Desk', '--schedule', 'purge=0 25 * * *').output, /--schedule: .*0-23/);
    assert.match(project.run('service', 'Desk', '--schedule', 'remind=0 2 * * *').output, /without parameters/);
    project.ok('service', 'Desk', '--exposed', 'remind', '--schedule', 'purge=0 2 * * *');
    assert.match(project.read(DESK), /name="remind" exposed="true"[^]*name="purge" schedule="0 2 \* \* \*"/);
  });

  it('add transitions, draw them, and follow renames and removals', async () => {
    await run('transition', 'Bill send --initial DRAFT --from DRAFT --to SENT --if $record.total>0');
    await run('transition', 'Bill pay --from SENT --to PAID');
    await run('transition', 'Bill cancel --from DRAFT,SENT --to VOID');
    await run('role', 'clerk');
    project.replace(ENTITIES, 'to="PAID"', 'to="PAID" roles-allowed="clerk"');
    const service = 'src/main/java/com/acme/service/BillService.java';
    project.replace(service, /\}\n$/, '    public void onSend(Bill bill) {}\n}\n');
    for (const args of ['State.SENT POSTED', 'Bill.send post', 'Bill.total sum', 'clerk cashier'])
      await run('rename', args);
    assert.match(project.read(ENTITIES), /name="post" from="DRAFT" to="POSTED" if="\$record.sum&gt;0"/);
    assert.match(project.read(`${GENERATED_JAVA}/com/acme/service/BillBaseService.java`), /void onPost\(Bill record\)/);
    assert.match(project.read(service), /onPost\(Bill bill\)/);
    assert.match(project.ok('model', '--format', 'mermaid'), /"Bill.state: POSTED" .* "Bill.state: PAID" : "pay"/);
    assert.match(project.ok('model', '--format', 'states'), /s1_2 : POSTED[^]*\[\*\] --> s1_1\n *s1_1 --> s1_2 : post/);

    assert.match(project.run('remove', 'cashier').output, /only you can say[^]*name="pay"/);
    await run('remove', 'State.POSTED --cascade --allow-data-loss');
    assert.deepEqual(project.read(ENTITIES).match(/<transition .*/g), [
      '<transition name="cancel" from="DRAFT" to="VOID"/>',
    ]);
    await run('remove', 'Bill.cancel');
    assert.ok(!project.has(`${GENERATED_JAVA}/com/iorga/ivif/ja/workflow`));
  });

  it('ask in a terminal', async () => {
    await converse(
      'transition',
      [/Entity/, enter],
      [/Transition name/, 'send', enter],
      [/starts in/, enter],
      [/starts from/, ' ', enter],
      [/leads to/, enter],
      [/Condition/, '$record.total > 0', enter],
      [/Title/, enter],
      [/confirm/, enter],
      [/Roles that may make it/, 'clerk', enter],
    );
    assert.match(
      project.read(ENTITIES),
      /default="DRAFT">\s*<transition name="send" from="DRAFT" to="SENT" roles-allowed="clerk" if=/,
    );

    await converse(
      'command',
      [/Operation to call/, enter],
      [/Action name/, enter],
      [/gets its button/, down, enter],
      [/Title/, enter],
      [/confirm/, 'Sure?', enter],
      [/Roles that may use it/, enter],
    );
    assert.match(project.read('src/main/ivif/views/remind.xml'), /operation="remind" confirm="Sure\?"/);

    await converse(
      'service Desk',
      [/Operation, as in/, enter],
      [/More options/, 'y', enter],
      [/over HTTP/, ' ', enter],
      [/Schedule/, 'purge=nightly', enter],
      [/five fields/, ...Array(7).fill('\x7f'), '0 2 * * *', enter],
      [/Schedule.*\n?[^]*Schedule/, enter],
    );
    assert.match(project.read(DESK), /exposed="true"[^]*schedule="0 2 \* \* \*"/);
  });
});
