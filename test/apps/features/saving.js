import assert from 'node:assert/strict';

const faults = ({ errors }) => errors.map(({ row, field }) => `${row} ${field}`).sort();

export function describeSaving(app) {
  const save = (view, rows) => app.admin.save(view, rows);
  const create = (view, row, filter) => app.admin.create(view, row, filter);
  const refused = (status, view, rows, client = app.admin) => client.refused(status, `${view}/save`, { body: rows });
  const ticket = async (subject) => (await app.admin.rows('ticketGrid', { subject }))[0];

  describe('saving', () => {
    it('stores each IVIF type, and gives it back as it was sent', async () => {
      const values = {
        subject: `"q" \\ */ \${x} {{1}} <b> 名前 😀`,
        state: 'it\'s "w" \\',
        shift: 20,
        urgent: false,
        grade: 'Z',
        hours: -3,
        due: '2024-02-29',
        seen: '2024-03-31T01:30:00.123456Z',
        detail: 'two\nlines'.repeat(100),
      };
      const saved = await create('ticketGrid', values);
      assert.deepEqual({ ...saved, ...values }, saved);
      assert.deepEqual(await ticket('名前'), saved);
    });

    it('keeps the day of a date from any zone, and the moment of a datetime', async () => {
      const saved = await create('ticketGrid', {
        subject: 'zone',
        due: '2024-01-01T00:00:00+13:00',
        seen: '2024-01-01T00:00:00+13:00',
      });
      assert.deepEqual([saved.due, saved.seen], ['2024-01-01', '2023-12-31T11:00:00Z']);
    });

    it('carries an id that JavaScript cannot hold', async () => {
      const saved = await app.admin.ok('groupGrid/save', {
        body: '[{"id": 9007199254740993, "key": "k", "value": "v", "default": "d", "class": "c", "größe": "g"}]',
      });
      assert.deepEqual(saved, [{ id: '9007199254740993', key: 'k', value: 'v', default: 'd', class: 'c', größe: 'g' }]);
      assert.equal((await create('groupGrid', { id: '9007199254740993', key: 'changed' })).value, 'v');
    });

    it('reports every fault by row and field, and stores none of the rows', async () => {
      const problem = await refused(400, 'ticketGrid', [
        { subject: 'never' },
        { subject: ' ', hours: 1.5 },
        { subject: 'x'.repeat(256), owner: 99999, grade: 'AB' },
        {},
      ]);
      assert.deepEqual(faults(problem), ['1 hours', '1 subject', '2 grade', '2 owner', '2 subject', '3 subject']);
      assert.equal(await ticket('never'), undefined);
    });

    it('refuses a stale or a missing version', async () => {
      const row = await create('ticketGrid', { subject: 'stale' });
      assert.equal((await create('ticketGrid', { ...row, hours: 1 })).version, row.version + 1);
      assert.deepEqual(faults(await refused(409, 'ticketGrid', [{ ...row, hours: 2 }])), ['0 null']);
      await refused(409, 'ticketGrid', [{ id: row.id, hours: 2 }]);
      await refused(409, 'ticketGrid', [{ ...row, $delete: true }]);
      assert.deepEqual(await save('ticketGrid', [{ ...(await ticket('stale')), $delete: true }]), []);
      await refused(409, 'ticketGrid', [{ ...row, hours: 3 }]);
    });

    it('takes a datetime as the version', async () => {
      const first = await create('agentGrid', { login: 'stamped' });
      const second = await create('agentGrid', { ...first, shift: 10 });
      await create('agentGrid', { ...second, shift: 20 });
      await refused(409, 'agentGrid', [{ ...second, login: 'late' }]);
    });

    it('lets one of several simultaneous saves through, with a version or without', async () => {
      const row = await create('ticketGrid', { subject: 'race' });
      await create('teamGrid', { id: 1, name: 'race' });
      const race = async (view, change) => {
        const answers = await Promise.all(
          [1, 2, 3, 4, 5, 6].map((turn) => app.admin.request(`${view}/save`, { body: [change(turn)] })),
        );
        return answers.map(({ status }) => status).sort();
      };
      assert.deepEqual(await race('ticketGrid', (hours) => ({ ...row, hours })), [200, 409, 409, 409, 409, 409]);
      assert.deepEqual(
        await race('teamGrid', (turn) => ({ id: 1, motto: `m${turn}`, $original: { motto: null } })),
        [200, 409, 409, 409, 409, 409],
      );
    });

    it('refuses a duplicate key, a missing key, and deleting a row that is referred to', async () => {
      await create('teamGrid', { id: 2, name: 'Referred' });
      assert.equal((await create('agentGrid', { login: 'member', team: 2 })).teamId, 2);
      assert.deepEqual(faults(await refused(409, 'teamGrid', [{ id: 2, name: 'again', $new: true }])), ['0 id']);
      await refused(409, 'teamGrid', [
        { id: 3, name: 'a' },
        { id: 3, name: 'b' },
      ]);
      assert.deepEqual(faults(await refused(400, 'teamGrid', [{ name: 'no key' }])), ['0 id']);
      assert.match((await refused(409, 'teamGrid', [{ id: 2, $delete: true }])).detail, /still refer/);
    });

    it('touches only editable columns', async () => {
      const reporter = await create('agentGrid', { login: 'reporter' });
      const row = await create('ticketGrid', {
        subject: 'guarded',
        origin: 'mail',
        reporter_id: reporter.id,
        id: 777777,
      });
      const saved = await create('ticketGrid', {
        ...row,
        origin: 'changed',
        reporter_login: 'changed',
        subjectLength: 0,
        secret: 'x',
      });
      assert.deepEqual(saved, row);
      assert.notEqual(row.id, 777777);
    });

    it("reaches only the rows of the grid's query, and starts new rows inside it", async () => {
      const [me, other] = await save('agentGrid', [{ login: 'agent' }, { login: 'other' }]);
      const foreign = await create('ticketGrid', { subject: 'foreign', owner: other.id, state: 'O' });
      const agent = app.admin.as('agent');
      await refused(403, 'myTicketGrid', [{ ...foreign, subject: 'taken' }], agent);
      await refused(403, 'myTicketGrid', [{ ...foreign, $delete: true }], agent);
      await refused(403, 'myTicketGrid', [{ subject: 'hidden away' }], agent);
      assert.deepEqual([await ticket('foreign'), await ticket('hidden away')], [foreign, undefined]);

      const mine = await agent.create('myTicketGrid', { subject: 'mine' });
      assert.deepEqual([mine.state, (await ticket('mine')).owner], ['O', me.id]);
      assert.deepEqual(await agent.rows('myTicketGrid'), [mine]);
      assert.deepEqual(await app.admin.rows('myTicketGrid'), []);
      await agent.refused(400, 'myTicketGrid/search', { body: { filter: { me: other.id } } });
      assert.equal((await agent.create('myTicketGrid', { ...mine, state: 'C' })).state, 'C');
      assert.deepEqual(await agent.rows('myTicketGrid'), []);
    });

    it('enforces editable-if: a change can unlock another, but not itself', async () => {
      const locked = await create('ticketGrid', { subject: 'locked', hours: 8, state: 'it\'s "w" \\' });
      assert.deepEqual(faults(await refused(400, 'ruleGrid', [{ ...locked, subject: 'x', state: 'O' }])), [
        '0 state',
        '0 subject',
      ]);
      assert.equal((await create('ruleGrid', { ...locked, subject: 'unlocked', hours: 4 })).subject, 'unlocked');
    });

    it("enforces required-if and the grid's editable-if, and hands transient fields to the save method", async () => {
      const row = await create('ticketGrid', { subject: 'closing', state: 'O' });
      assert.deepEqual(faults(await refused(400, 'ruleGrid', [{ ...row, state: 'C' }])), ['0 reason']);
      const { json, messages } = await app.admin.request('ruleGrid/save', {
        body: [{ ...row, state: 'C', reason: 'done', grade: 'B' }],
      });
      assert.deepEqual([json[0].detail, json[0].grade, messages[0].title], ['closed: done', 'B', 'Closed']);
      await refused(403, 'ruleGrid', [{ ...json[0], hours: 1, reason: 'again' }]);
      await refused(403, 'ruleGrid', [{ ...json[0], $delete: true }]);
    });

    it('lets the save method fill in a required field, or refuse and roll back', async () => {
      await create('hoursGrid', { hours: 50 });
      assert.equal((await ticket('filled in')).hours, 50);
      const { status, json, messages } = await app.admin.request('ruleGrid/save', {
        body: [{ subject: 'innocent' }, { subject: 'forbidden' }],
      });
      assert.deepEqual([status, json.detail, messages[0].level], [400, 'Größe: 名前 is <b>forbidden</b>', 'ERROR']);
      assert.equal(await ticket('innocent'), undefined);
    });

    it('edits a field of a related record', async () => {
      const owner = await create('agentGrid', { login: 'before' });
      const [owned, ownerless] = await save('ticketGrid', [
        { subject: 'owned', owner: owner.id },
        { subject: 'ownerless' },
      ]);
      assert.equal(
        (await create('ruleGrid', { id: owned.id, version: owned.version, owner_login: 'after' })).owner_login,
        'after',
      );
      assert.deepEqual(faults(await refused(400, 'ruleGrid', [{ id: ownerless.id, version: 0, owner_login: 'x' }])), [
        '0 owner_login',
      ]);
    });

    it('handles composite keys of relations and options, and relations to them', async () => {
      await create('teamGrid', { id: 4, name: 'Night' });
      const duty = await create('dutyGrid', { team_id: 4, shift: 20, state: 'O', note: 'first' });
      assert.deepEqual(await create('dutyGrid', { ...duty, note: 'second' }), {
        team_name: 'Night',
        team_id: 4,
        shift: 20,
        state: 'O',
        note: 'second',
      });
      assert.deepEqual(await app.admin.ok('handoverGrid/choices/duty'), [{ value: [4, 20, 'O'], label: 'second' }]);
      const handover = await create('handoverGrid', { id: 1, duty: [4, 20, 'O'], teamId: 4 });
      assert.deepEqual([handover.duty, handover.duty_note, handover.team_name], [[4, 20, 'O'], 'second', 'Night']);
      assert.deepEqual(await app.admin.rows('handoverGrid', { duty: [4, 20, 'O'] }), [handover]);
      await save('handoverGrid', [{ id: 1, $delete: true }]);
      await save('dutyGrid', [{ ...duty, $delete: true }]);
      assert.deepEqual(await app.admin.rows('dutyGrid'), []);
    });

    it('works through scaffolds as they are written', async () => {
      await create('scaffoldGrid', { id: 5, name: 'Scaffolded' });
      assert.deepEqual(await app.admin.rows('scaffoldGrid', { name: 'scaff' }), [{ id: 5, name: 'Scaffolded' }]);
    });
  });
}
