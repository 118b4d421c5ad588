import assert from 'node:assert/strict';
import { Repository } from '../support/git.js';
import { ID } from '../support/model.js';
import { Project } from '../support/project.js';

const serviceOf = (name) => `src/main/java/com/acme/service/${name}Service.java`;
const entity = (name, field, former) =>
  `<entity name="${name}"${former ? ` renamed-from="${former}"` : ''}>${ID}<string name="${field}"/></entity>`;
const method = (name, type) =>
  `\n    Object ${name}() {\n        return com.acme.entity.${type}.class; // ${name}\n    }\n`;

describe('a merge in which one branch swaps two entities, and the other adds code to their classes', () => {
  let parted, repository;

  const add = (name, code) => repository.replace(serviceOf(name), /\}\n$/, `${code}}\n`);
  const methodsOf = (name) => repository.read(serviceOf(name)).match(/(?<=entity\.)\w+\.class; \/\/ \w+/g);

  before(async () => {
    parted = repository = Repository.of(Project.create());
    repository.setEntities(entity('Book', 'title') + entity('Shelf', 'label'));
    await repository.ivif('generate');
    repository.commit();
    const swap = () => repository.setEntities(entity('Shelf', 'title', 'Book') + entity('Book', 'label', 'Shelf'));
    await repository.branch('swap', swap, 'generate');
    await repository.branch('code', () => add('Book', method('titles', 'Book')));
    repository.git('checkout', '-qb', 'grown', 'swap');
    add('Book', method('labels', 'Book'));
    repository.commit();
    repository.git('checkout', '-q', 'code');
  });

  beforeEach(() => (repository = parted.copy()));

  const ways = {
    'a merge of the swap': (swap) => [['merge', '--no-edit', swap]],
    'a merge of the code': (swap) => [
      ['checkout', swap],
      ['merge', '--no-edit', 'code'],
    ],
    'a rebase': (swap) => [['rebase', swap]],
  };
  for (const [way, commands] of Object.entries(ways))
    for (const [swap, labels] of [
      ['swap', null],
      ['grown', ['Book.class; // labels']],
    ])
      it(`takes the code to the renamed class, after ${way} ${labels ? 'with' : 'without'} conflicts`, async () => {
        for (const command of commands(swap)) repository.tryGit(...command);
        assert.equal(repository.conflicts().length, labels ? 1 : 0);
        assert.equal((await repository.tryIvif('generate --check')).status, 1);
        assert.match(await repository.ivif('generate'), /BookService\.java that was written for another.*ShelfService/);
        assert.deepEqual([methodsOf('Shelf'), methodsOf('Book')], [['Shelf.class; // titles'], labels]);
        assert.match(repository.read(serviceOf('Shelf')), /class ShelfService extends ShelfBaseService/);
        assert.deepEqual(repository.marked(), []);
        assert.equal(await repository.ivif('generate'), 'Everything is up to date.');
      });

  it('leaves the code alone if people put it back', async () => {
    repository.tryGit('merge', '--no-commit', 'swap');
    await repository.ivif('generate');
    repository.replace(serviceOf('Shelf'), method('titles', 'Shelf'), '');
    add('Book', method('titles', 'Book'));
    assert.equal(await repository.ivif('generate'), 'Everything is up to date.');
  });

  it('says what to move, and moves nothing, once the classes have been edited', async () => {
    repository.git('merge', '--no-edit', 'swap');
    add('Book', method('later', 'Book'));
    const before = repository.snapshot();
    const output = await repository.ivif('generate');
    assert.match(output, /BookService\.java that belongs in \S+ShelfService\.java.* It begins: Object titles\(\)/);
    assert.deepEqual(repository.snapshot(), before);

    repository.replace(serviceOf('Book'), method('titles', 'Book'), '');
    add('Shelf', method('titles', 'Shelf'));
    assert.equal(await repository.ivif('generate'), 'Everything is up to date.');
  });
});
