import assert from 'node:assert/strict';

export function describeQueries(app) {
  const subjects = async (grid, filter) => (await app.admin.rows(grid, filter)).map(({ subject }) => subject).join(' ');

  describe('queries', () => {
    let owner;

    before(async () => {
      await app.admin.create('teamGrid', { id: 20, name: 'Query', motto: '100%_sure!' });
      owner = await app.admin.create('agentGrid', { login: 'asker', shift: 10, team: 20 });
      await app.admin.save('ticketGrid', [
        {
          subject: 'q1',
          hours: 10,
          due: '2024-05-01',
          seen: '2024-05-01T23:30:00Z',
          state: 'O',
          shift: 10,
          urgent: true,
          grade: 'A',
          owner: owner.id,
        },
        { subject: 'q2', hours: 15, due: '2019-05-01', state: 'C', shift: 10, urgent: false, owner: owner.id },
        { subject: 'q3', hours: 16, due: '2024-06-01', state: 'O', shift: 20 },
        { subject: 'search a', state: 'O', hours: 950 },
        { subject: 'search long', state: 'C', hours: 899 },
      ]);
    });

    const actions = [
      ['BETWEEN, NOT and arithmetic', { between: { low: 10 } }, 'q1'],
      ['IN, options, a static list and an order of its own', { listed: {} }, 'q3 q2'],
      ['functions, CASE, a mapped boolean and the clock', { functions: { name: 'x1' } }, 'q1'],
      ['subqueries', { subqueries: { team: 'Query' } }, 'q2'],
      ['null relations, a reserved alias and a Java value', { nulls: {} }, 'q3'],
      ['two actions at once', { listed: {}, nulls: {} }, 'q3'],
      ['a value that would be SQL if it were not bound', { subqueries: { team: "' or ''='" } }, ''],
    ];
    for (const [what, filter, expected] of actions)
      it(`runs ${what}`, async () => assert.equal(await subjects('queryGrid', filter), expected));

    const filters = [
      ['any part of a text, in any case', { subject: 'EARCH L' }, 'search long'],
      ['wildcards as plain characters', { owner_team_motto: '%_sure!' }, 'q1 q2'],
      ['no wildcard', { subject: 'q_' }, ''],
      ['a range of numbers', { subject: 'q', hours: { from: 15, to: '16' } }, 'q2 q3'],
      ['an open range of dates', { hours: { from: 10 }, subject: 'q', due: { to: '2024-05-01' } }, 'q1 q2'],
      ['a range of instants', { seen: { from: '2024-05-02T01:00:00+02:00', to: '2024-05-02T02:00:00+02:00' } }, 'q1'],
      ['a mapped boolean', { subject: 'q', urgent: false, shift: 10 }, 'q2'],
      ['a character', { grade: 'a' }, 'q1'],
      ['several options', { subject: 'q', shift: [20], state: ['O', 'C'] }, 'q3'],
      ['the name of a relation', { owner_$label: 'asker early' }, 'q1 q2'],
      ['a formula', { subject: 'search', subjectLength: 8 }, 'search a'],
    ];
    for (const [what, filter, expected] of filters)
      it(`filters by ${what}`, async () => assert.equal(await subjects('ticketGrid', filter), expected));

    it('keeps a row whose relation is null', async () => {
      const rows = await app.admin.rows('ticketGrid', { subject: 'q', hours: { from: 10 } });
      assert.deepEqual(
        rows.map((row) => [row.subject, row.owner_team_name, row.reporter_login]),
        [
          ['q1', 'Query', null],
          ['q2', 'Query', null],
          ['q3', null, null],
        ],
      );
    });

    it('keeps an action to its roles and its own parameters', async () => {
      const filter = { openAudit: { states: ['O', 'C'] } };
      assert.equal(await subjects('ticketGrid', filter), 'search a');
      assert.equal(await subjects('ticketGrid', { openAudit: { states: [] } }), '');
      await app.admin.as('agent').refused(403, 'ticketGrid/search', { body: { filter } });
      await app.admin.as('agent').refused(403, 'ticketGrid/export', { query: { search: { filter } } });
      for (const openAudit of [{ states: ['C'], least: 0 }, {}, { states: ['?'] }])
        await app.admin.refused(400, 'ticketGrid/search', { body: { filter: { openAudit } } });
    });

    it('gives a row that is added under an action what the action fixes', async () => {
      const filter = { openTicketsOfAgent: { agentId: owner.id } };
      assert.equal((await app.admin.ok('ticketGrid/blank', { query: { filter } })).owner_$label, 'asker Early');
      assert.equal((await app.admin.create('ticketGrid', { subject: 'preset' }, filter)).owner, owner.id);
    });

    it('searches and exports through the search method, with filter parameters', async () => {
      assert.deepEqual(
        (await app.admin.rows('searchGrid', { longerThan: 8 })).map(({ reason }) => reason),
        ['SEARCH LONG'],
      );
      assert.equal(await subjects('searchGrid', { wanted: 'O' }), 'search a');
      const { text } = await app.admin.request('searchGrid/export', {
        query: { search: { filter: { longerThan: 8 } } },
      });
      assert.equal(text, '\uFEFFSubject,Reason\r\nsearch long,SEARCH LONG\r\n');
    });
  });
}
