import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { AWKWARD_SECRET, start } from '../../support/application.js';
import { createDatabase } from '../../support/databases.js';
import { addToService } from '../../support/field-service.js';
import { openJdbc } from '../../support/jdbc.js';

export const env = { IVIF_ENCRYPTION_KEY: randomUUID() + AWKWARD_SECRET };

const SERVICE = `
    @Override
    public Locker save(Locker locker) {
        if (locker.getName() != null && locker.getName().startsWith("try ")) {
            locker.setName(locker.matchesPin(locker.getName().substring(4)) ? "opened" : "shut");
        }
        return super.save(locker);
    }`;

export const prepare = (project) => addToService(project, 'Locker', SERVICE);

const SECRETS = {
  pin: 'pin-secret',
  combination: 'Ünï 😀 secret',
  answer: 'answer-secret',
  deposit_iban: 'iban-secret',
};
const PLAN = { name: 'plan.txt', data: Buffer.from('plan-secret').toString('base64') };
const STORED = 'select pin, combination, answer, deposit_iban from locker';
const AS_BEFORE = `update locker set pin = 'old-pin', combination = 'old text', plan = 'old file'`;

async function opens({ admin }, { id }, pin) {
  const { version } = await admin.load('lockerForm', { id });
  return (await admin.save('lockerForm', [{ id, version, name: `try ${pin}` }]))[0].name === 'opened';
}

async function contentOf({ admin }, { id }) {
  const { combination, plan } = await admin.load('lockerForm', { id });
  return [combination, plan.size, (await admin.request('lockerForm/download/plan', { query: { key: { id } } })).text];
}

/** Leaves the file of an H2 free. */
async function runOnce(database, sql) {
  const jdbc = openJdbc();
  const rows = await jdbc.run(database, sql);
  if (database.kind === 'h2') await jdbc.run(database, 'shutdown');
  jdbc.close();
  return rows;
}

export default function describeEncryption(app) {
  const create = (fields, { admin } = app) => admin.create('lockerForm', { ...SECRETS, plan: PLAN, ...fields });

  describe('hashed and encrypted fields', () => {
    it('read as they were written, and no password comes back', async () => {
      const locker = await create();
      assert.deepEqual(await contentOf(app, locker), [SECRETS.combination, 11, 'plan-secret']);
      assert.equal(locker.deposit_iban, SECRETS.deposit_iban);
      assert.doesNotMatch(JSON.stringify(locker), /pin|answer/);
      assert.equal((await create({ combination: '€'.repeat(20) })).combination, '€'.repeat(20));
    });

    it('tell the right password from a wrong one, through other saves and after a change', async () => {
      const locker = await create();
      assert.deepEqual([await opens(app, locker, 'wrong'), await opens(app, locker, SECRETS.pin)], [false, true]);
      await app.admin.save('lockerForm', [
        { ...(await app.admin.load('lockerForm', { id: locker.id })), pin: 'newer' },
      ]);
      assert.deepEqual([await opens(app, locker, SECRETS.pin), await opens(app, locker, 'newer')], [false, true]);
    });

    it('have their limits on what is typed', async () => {
      for (const [field, value, message] of [
        ['pin', 'abc', 'must have at least 4 characters'],
        ['pin', 'x'.repeat(41), 'must have at most 40 characters'],
        ['pin', '€'.repeat(25), 'must have at most 72 bytes'],
        ['pin', 'a b c', 'must match "\\S+"'],
        ['combination', 'x'.repeat(21), 'must have at most 20 characters'],
      ]) {
        const { errors } = await app.admin.refused(400, 'lockerForm/save', { body: [{ [field]: value }] });
        assert.deepEqual(errors, [{ row: 0, field, message }]);
      }
    });

    it('cannot be searched, filtered or sorted by', async () => {
      const { id } = await create({ name: 'Findable' });
      const found = async (text) => (await app.admin.search('lockerGrid', { text })).results.map((row) => row.id);
      assert.deepEqual([await found('findable'), await found(SECRETS.combination)], [[id], []]);
      await app.admin.refused(400, 'lockerGrid/search', { body: { filter: { combination: 'secret' } } });
      await app.admin.refused(400, 'lockerGrid/search', { body: { sorting: { ref: 'combination', type: 'asc' } } });
    });

    it('have a history, in which a password has no value', async () => {
      const locker = await create();
      await app.admin.save('lockerForm', [{ ...locker, pin: 'next-secret', combination: 'next secret' }]);
      const { results } = await app.admin.ok('lockerForm/history', { query: { key: { id: locker.id } } });
      assert.deepEqual(results[0].changes, [
        { field: 'pin', secret: true },
        { field: 'combination', from: SECRETS.combination, to: 'next secret' },
      ]);
      assert.doesNotMatch(JSON.stringify(results), /pin-secret|answer-secret|\$2a\$/);
    });

    // No one else can open the file of an H2 that is in use.
    if (app.kind !== 'h2') {
      it('leave no plain value in the database, and never the same text twice', async () => {
        const rows = [await create(), await create()].map(({ id }) => app.database.query(`${STORED} where id = ${id}`));
        const values = rows.flatMap((row) => row.split(/[|\t]/));
        assert.equal(new Set(values).size, 8);
        for (const [index, value] of values.entries()) assert.match(value, index % 4 ? /^\$ivif1\$/ : /^\$2a\$10\$/);
        assert.equal(app.database.query(`select count(*) from locker where position('secret' in plan) > 0`), '0');
        const history = app.database.query(
          `select old_values, new_values from ivif_history where entity_name = 'Locker'`,
        );
        assert.match(history, /"combination":\{"encrypted"/);
        assert.doesNotMatch(history, /secret|\$2a\$/);
      });

      it('read values that were stored before', async () => {
        const locker = await create();
        app.database.query(`${AS_BEFORE} where id = ${locker.id}`);
        assert.deepEqual(await contentOf(app, locker), ['old text', 8, 'old file']);
        assert.deepEqual([await opens(app, locker, 'other'), await opens(app, locker, 'old-pin')], [false, true]);
      });
    }

    if (process.env.IVIF_THOROUGH)
      it('keep the application from starting without their key, and can all be given another', async function () {
        const database = createDatabase(this, app.kind);
        const next = { IVIF_ENCRYPTION_KEY: randomUUID() };
        const running = async (settings, work) => {
          const instance = await start(app.project, database, settings);
          return work(instance).finally(instance.stop);
        };
        const [old, recent] = await running(env, async (first) => [await create({}, first), await create({}, first)]);
        await runOnce(
          database,
          `${AS_BEFORE.replace(`'old file'`, app.kind === 'h2' ? `stringtoutf8('old file')` : '$&')} where id = ${old.id}`,
        );
        await assert.rejects(start(app.project, database), /Set IVIF_ENCRYPTION_KEY to a secret/);
        await assert.rejects(start(app.project, database, next), /used with another key/);

        const changing = { ...next, IVIF_FORMER_ENCRYPTION_KEY: env.IVIF_ENCRYPTION_KEY, IVIF_PROTECT_STORED: 'true' };
        await running(changing, async () => {});
        await running(next, async (last) => {
          assert.equal((await last.admin.load('lockerForm', { id: old.id })).version, old.version);
          assert.deepEqual(await contentOf(last, old), ['old text', 8, 'old file']);
          assert.deepEqual(await contentOf(last, recent), [SECRETS.combination, 11, 'plan-secret']);
          assert.ok((await opens(last, old, 'old-pin')) && (await opens(last, recent, SECRETS.pin)));
          const { text } = await last.admin.request('lockerForm/history', { query: { key: { id: recent.id } } });
          assert.match(text, /iban-secret/);
        });
        assert.doesNotMatch((await runOnce(database, STORED)).join(), /old-pin|old text/);
      });
  });
}
