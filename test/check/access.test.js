import assert from 'node:assert/strict';
import { expectDiagnostics, itDiagnoses, modelOf } from '../support/model.js';

describe('rules of access', () => {
  const withModel = (rules) => [
    `<security>${rules}</security>`,
    '<services><service name="Till"><operation name="pay"/></service></services>',
  ];
  itDiagnoses(withModel, [
    ['<allow roles="anyone" service="Till"/>'],
    ['<role name="clerk"/><allow roles="§clerc" service="Till"/>', 'undeclared-role: "clerk"'],
    ['<deny-all service="§Til"/>', 'unknown-reference: "Till"'],
    ['<deny-all service="Till" operation="§play"/>', 'unknown-reference: "pay"'],
    ['<deny-all grid="§Nothing"/>', 'unknown-reference'],
    ['<allow roles="§*" service="Till"/>', 'invalid-name'],
  ]);
  it('hold for an action that overrides theirs', () => {
    const { controllers } = modelOf(
      'package a; controller A { go() { } } controller B extends A { go() { } }',
      '<security><deny-all controller="A" operation="go"/></security>',
    );
    assert.deepEqual(
      controllers.map(({ methods }) => methods[0].roles),
      [['!'], ['!']],
    );
  });
  it('do not pass to an overload of the same length', () => {
    const { controllers } = modelOf(
      'package a; controller A { go(String s) { } } controller B extends A { go(Integer i) { } }',
      '<security><permit-all controller="A" operation="go"/></security>',
    );
    assert.deepEqual(
      controllers.map(({ methods }) => methods[0].roles),
      [['*'], []],
    );
  });
  it('needs one target', () => void expectDiagnostics('<security><§deny-all/></security>', 'missing-attribute'));
});
