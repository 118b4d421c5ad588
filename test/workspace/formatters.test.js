import assert from 'node:assert/strict';
import { format, getFileInfo } from 'prettier';
import { renameClasses } from '../../dist/lib/languages/java-renaming.js';
import { sameButLayout } from '../../dist/lib/workspace/merging/layout.js';
import { mergeFile } from '../../dist/lib/workspace/merging/merge.js';
import { formatJava } from '../support/formatter.js';
import { Repository } from '../support/git.js';
import { GENERATED_JAVA, Project } from '../support/project.js';

describe('a formatter', () => {
  it('makes no hand edit of any file, and later changes still arrive', async () => {
    const project = Repository.of(Project.create('--example'));
    await project.ivif('service Desk --operation open():integer');
    await project.ivif('entity Van --field plate:string');
    const desk = project.files('src/main/java').find((path) => path.endsWith('/Desk.java'));
    project.replace(desk, /throw .*/, 'if (true) {\n            return 1;\n        }\n        return 2;');
    for (const path of project.files().filter((each) => !/^\.git\/|^src\/main\/ivif\//.test(each))) {
      const { inferredParser: parser } = await getFileInfo(path);
      if (path.endsWith('.java')) project.write(path, formatJava(project.read(path)));
      else if (parser) project.write(path, await format(project.read(path), { parser, tabWidth: 3 }));
    }
    assert.match(await project.ivif('generate --check'), /up to date/);

    await project.ivif('entity Customer --field nickname:string');
    assert.match(
      project.read(project.files(GENERATED_JAVA).find((path) => path.endsWith('/Customer.java'))),
      /nickname/,
    );
    await project.ivif('service Desk --operation close(day:date):integer');
    assert.match(
      project.read(desk),
      /return 2;\n\t\}\n\n\t@Override\n\tprotected Integer handleClose\(LocalDate day\) \{\n\t\tthrow/,
    );
    assert.match(project.read(desk), /import java.time.LocalDate;/);
    assert.doesNotMatch(await project.ivif('remove Van --cascade'), /no longer writes/);
  });

  it('is told from an edit', () => {
    const pairs = [
      ['a.java', 'String a = "one two";', 'String a =\n  "one "\n  + "two";', 'String a = "one  two";'],
      ['a.java', 'int a = b * c + d;', 'int a = (b * c) + d;', 'int a = b * (c + d);'],
      ['a.java', 'import a.B;\nimport a.C;\nB b;', 'import a.B;\nB b;', 'import x.B;\nimport a.C;\nB b;'],
      ['a.java', '// one two\nint a;', '// one\n// two\nint a;', '// one two three\nint a;'],
      ['a.js', "f({ 'a': x => 'it\\'s' });", 'f({\n a: (x) => "it\'s",\n})', "f({ 'a': x => 'its' });"],
      ['a.js', 'a = !b && c || d;', 'a = (!b && c) || d;', 'a = !(b && c) || d;'],
      ['a.ts', "t = `a ${f('b')} c`;", 't = `a ${f(\n"b",\n)} c`;', "t = `a ${f('b')}  c`;"],
      ['a.html', "<p a='b'><br></p>", '<p\n a="b">\n<br />\n</p>', "<p a='c'><br></p>"],
    ];
    for (const [path, original, formatted, edited] of pairs)
      assert.deepEqual(
        [formatted, edited].map((text) => sameButLayout(path, original, text)),
        [true, false],
        original,
      );
  });

  it("does not stand in the way of a change of the generator's own lines", () => {
    const pom = (version, step) =>
      ['<project>', `${step}<a>${version}</a>`, `${step}<b>1</b>`, `${step}<c>1</c>`, '</project>', ''].join('\n');
    const mine = (version) => pom(version, '  ').replace('<c>1', '<c>mine');
    assert.deepEqual(mergeFile('pom.xml', mine(1), pom(1, '    '), pom(2, '    ')).marked, mine(2));
    assert.equal(mergeFile('pom.xml', mine(3), pom(1, '    '), pom(2, '    ')).isClean, false);
  });
});

describe('renaming a class in Java', () => {
  const rename = (code) => renameClasses(code, new Map([['shop.entity.Book', 'shop.entity.Novel']]));

  it('changes it where it is imported, qualified or in the same package', () => {
    for (const code of [
      'package a; import shop.entity.Book; class A { Book[] b = { new Book() }; Object c = Book.class; }',
      'package a; import shop.entity.*; class A { List<Book> b; void f(Book... all) {} }',
      'package a; import static shop.entity.Book.KIND; class A { shop.entity.Book.Key k; }',
      'package shop.entity; class A { Book b; }',
    ])
      assert.equal(rename(code), code.replaceAll('Book', 'Novel'));
  });

  it('spares namesakes, strings and comments', () => {
    for (const code of [
      'package shop.entity; import java.awt.print.Book; class A { Book b; }',
      'package a; import java.awt.print.*; class A { Book b; }',
      'package a; class A { Book b; }',
      'package shop.entity; class A { java.awt.print.Book b; Object k = Kind.Book, l = kind().Book; }',
      'package shop.entity; class A { record Book() {} Book b; }',
      'package shop.entity; class A { String s = "Book", t = """\n  a "Book" Book\n  """; /* Book */ }',
    ])
      assert.equal(rename(code), code);
  });

  it('spells the new name in full where a namesake has it', () => {
    assert.equal(
      rename('package a;\nimport other.Novel;\nimport shop.entity.Book;\nclass A { Book b; Novel n; }'),
      'package a;\nimport other.Novel;\nclass A { shop.entity.Novel b; Novel n; }',
    );
  });
});
