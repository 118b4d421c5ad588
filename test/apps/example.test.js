import { describeExample } from './example/screens.js';

describe('the example, started by "ivif run" on quarkus with vue', () => describeExample('quarkus', 'vue'));
