import assert from 'node:assert/strict';
import { webRuntime } from '../support/web-runtime.js';

describe('editors in the browser', () => {
  const { TypedText, exactMatch } = webRuntime('de-DE', 'editors/typed-text', 'editors/picker');

  /** The value after each of the texts that `typing` makes of the first. */
  function edits(type, stored, typing) {
    const values = [];
    const typed = new TypedText(
      () => ({ type }),
      (value) => values.push(value),
    );
    typed.follow(stored);
    for (const text of typing(typed.text)) {
      typed.enter(text);
      typed.follow(values.at(-1));
      assert.equal(typed.text, text);
    }
    return values;
  }

  it('give back the stored value when an edit is undone, though their text cannot show all of it', () => {
    for (const [type, stored] of [
      ['datetime', '2024-07-01T10:00:00.123456Z'],
      ['text', 'a\r\nb\nc\r'],
      ['string', ''],
      ['double', 0.1 + 0.2],
      ['decimal', '1234567890.123456'],
    ]) {
      const [edited, undone] = edits(type, stored, (text) => [`${text}1`, text]);
      assert.notEqual(edited, stored);
      assert.equal(undone, stored);
    }
  });

  it('keep the kind of line end that a text has', () => {
    assert.deepEqual(
      edits('string', 'a\r\nb', (text) => [`${text}\nc`]),
      ['a\r\nb\r\nc'],
    );
  });

  it('match a name only where it is that of one record', () => {
    const choices = ['Alice', 'Lima', 'LIMA', 'Oslo', 'Twin', 'Twin'].map((label, value) => ({ label, value }));
    assert.deepEqual(
      ['Li', 'Lima', 'LIMA', 'lima', ' oslo ', 'Twin'].map((text) => exactMatch(choices, text)?.value),
      [undefined, 1, 2, undefined, 3, undefined],
    );
  });
});
