import assert from 'node:assert/strict';

export function describeProtocol(app) {
  describe('the protocol', () => {
    it('needs a login for everything but the page and the health check', async () => {
      for (const client of [
        app.admin.as(null),
        app.admin.as('admin', 'wrong'),
        app.admin.as('nobody'),
        app.admin.as('ADMIN'),
      ]) {
        await client.refused(401, 'ticketGrid/search', { body: {} });
      }
      const nobody = app.admin.as(null);
      for (const path of [
        'security/currentRoles',
        'probe/messages',
        'ticketGrid/export',
        'ticketGrid/choices/owner',
        'bookForm/load',
      ])
        await nobody.refused(401, path);
      assert.equal((await nobody.request('/q/openapi')).status, 401);
      assert.equal((await nobody.ok('/q/health')).status, 'UP');
    });

    it('gives admin every role, and keeps a grid to its roles on every route', async () => {
      assert.deepEqual(await app.admin.ok('security/currentRoles'), ['agent', 'boss']);
      const guest = app.admin.as('guest');
      assert.deepEqual(await guest.ok('security/currentRoles'), []);
      await guest.refused(403, 'myTicketGrid/search', { body: {} });
      await guest.refused(403, 'myTicketGrid/save', { body: [] });
      for (const route of ['export', 'blank', 'choices/x', 'download/x'])
        await guest.refused(403, `myTicketGrid/${route}`);
    });

    it('describes its routes in OpenAPI, and every grid answers', async () => {
      const { paths, components } = await app.admin.ok('/q/openapi', { query: { format: 'json' } });
      const searches = Object.keys(paths).filter((path) => path.endsWith('/search'));
      assert.ok(searches.length > 30 && paths['/api/bookForm/load']);
      assert.equal('/api/probe/books' in paths, app.server === 'quarkus', 'only Quarkus scans routes written by hand');
      assert.deepEqual(Object.keys(components.schemas.TeamGridRow.properties), ['id', 'name', 'motto', '$delete']);
      for (const path of searches) {
        const { ref } = paths[path].post.requestBody.content['application/json'].schema.properties.sorting.properties;
        for (const column of ref.enum)
          assert.ok((await app.admin.ok(path, { body: { sorting: { ref: column, type: 'desc' } } })).total >= 0);
      }
    });

    it('gives flat rows with the columns, what expressions read, the key and the version, and nothing else', async () => {
      await app.admin.create('ticketGrid', { subject: 'flat' });
      const page = await app.admin.search('ticketGrid', { filter: { subject: 'flat' } });
      assert.deepEqual({ ...page, results: page.results.length }, { results: 1, total: 1, limit: 50, offset: 0 });
      const keys =
        'detail due grade hours id origin owner owner_$label owner_team_name reporter_id reporter_login seen shift state subject subjectLength urgent version';
      assert.deepEqual(Object.keys(page.results[0]).sort(), keys.split(' '));
      assert.equal(page.results[0].subjectLength, 4);
    });

    it('refuses to filter or sort by what the grid does not list', async () => {
      const searches = [
        { filter: { secret: 'x' } },
        { filter: { owner_team_name: 'x' } },
        { filter: { owner_id: 1 } },
        { filter: { version: 0 } },
        { sorting: { ref: 'secret' } },
        { sorting: { ref: 'owner_team_motto' } },
        { sorting: { ref: 'subject; drop table TICKET' } },
      ];
      for (const body of searches) await app.admin.refused(400, 'ticketGrid/search', { body });
      await app.admin.search('ticketGrid', { filter: { owner_team_motto: 'x' }, sorting: { ref: 'owner.id' } });
    });

    it('answers malformed requests with 4xx', async () => {
      const filters = [
        [],
        { hours: 'x' },
        { hours: '1e999999999' },
        { hours: { min: 1 } },
        { due: '2024-02-30' },
        { state: 'OPEN!' },
        { subject: {} },
        { subject: 'a\0' },
      ];
      for (const body of [
        '{',
        '[]',
        '{} x',
        { limit: -1 },
        { offset: 'x' },
        { sorting: { ref: 'subject', type: 'up' } },
        ...filters.map((filter) => ({ filter })),
      ]) {
        await app.admin.refused(400, 'ticketGrid/search', { body });
      }
      for (const body of ['', {}, [1], [null], [{ id: 'x' }], '['.repeat(5000)])
        await app.admin.refused(400, 'ticketGrid/save', { body });
      await app.admin.refused(413, 'ticketGrid/save', { body: Array(1001).fill({}) });
      await app.admin.refused(413, 'ticketGrid/save', { body: Buffer.alloc(33 * 1024 * 1024, ' ') });
      await app.admin.refused(415, 'ticketGrid/save', { body: [], headers: { 'Content-Type': 'text/plain' } });
      await app.admin.refused(404, 'noGrid/search', { body: {} });
      await app.admin.refused(404, 'ticketGrid/choices/subject');
      await app.admin.refused(403, 'queryGrid/save', { body: [] });
      assert.equal((await app.admin.ok('ticketGrid/search', { body: '' })).offset, 0);
    });

    it('tells nothing of a failure of its own', async () => {
      assert.doesNotMatch((await app.admin.refused(500, 'probe/crash')).detail, /secret/);
    });

    it('sends client messages in a header', async () => {
      const { messages } = await app.admin.request('probe/messages');
      assert.deepEqual(
        messages.map(({ level, type, message }) => `${level} ${type} ${message}`),
        ['SUCCESS ALERT s', 'INFO ALERT i', 'WARNING ALERT w', 'ERROR MODAL é'],
      );
    });

    describe('with many rows', () => {
      const filter = { subject: 'bulk' };

      before(async () => {
        const agents = await app.admin.save(
          'agentGrid',
          Array.from({ length: 30 }, (_, index) => ({ login: `bulk${index}` })),
        );
        const tickets = (count) =>
          Array.from({ length: count }, (_, index) => ({
            subject: 'bulk',
            owner: agents[index % 30].id,
            reporter_id: agents[0].id,
          }));
        await app.admin.save('ticketGrid', tickets(1000));
        await app.admin.save('ticketGrid', tickets(50));
      });

      it('caps the page, and takes two statements for it', async () => {
        const [before] = await app.admin.ok('probe/statements');
        const page = await app.admin.search('ticketGrid', { filter, limit: 1e6 });
        assert.deepEqual([page.results.length, page.limit, page.total], [1000, 1000, 1050]);
        assert.equal((await app.admin.ok('probe/statements'))[0] - before, 2);
      });

      it('never overlaps pages, though the sorted values are all equal', async () => {
        const ids = new Set();
        for (let offset = 0; offset < 1050; offset += 150) {
          for (const { id } of (
            await app.admin.search('ticketGrid', {
              filter,
              offset,
              limit: 150,
              sorting: { ref: 'subject', type: 'desc' },
            })
          ).results)
            ids.add(id);
        }
        assert.equal(ids.size, 1050);
        assert.deepEqual(await app.admin.search('ticketGrid', { filter, offset: 5000 }), {
          results: [],
          total: 1050,
          limit: 50,
          offset: 5000,
        });
      });

      it('exports them all from one open result', async () => {
        const [before] = await app.admin.ok('probe/statements');
        const { text, headers } = await app.admin.request('ticketGrid/export', {
          query: { search: { filter, limit: 1 } },
        });
        assert.equal(text.split('\r\n').length, 1 + 1050 + 1);
        assert.match(headers.get('content-disposition'), /^attachment/);
        assert.equal((await app.admin.ok('probe/statements'))[0] - before, 2);
      });
    });

    it('exports no cell as a formula', async () => {
      const subjects = ['=1+1', '+1', '-1', '@x', '\t=1', 'a;=1', 'a,"b"\nc'];
      await app.admin.save(
        'ticketGrid',
        subjects.map((subject) => ({ subject, hours: -7, state: 'C' })),
      );
      const { text } = await app.admin.request('ticketGrid/export', {
        query: { search: { filter: { hours: -7 }, sorting: { ref: 'hours' } } },
      });
      const cells = [...text.matchAll(/\r\n([^]*?),Closed,,,,-7,/g)].map((match) => match[1]);
      assert.deepEqual(cells, ["'=1+1", "'+1", "'-1", "'@x", "'\t'=1", `"a;'=1"`, '"a,""b""\nc"']);
    });
  });
}
