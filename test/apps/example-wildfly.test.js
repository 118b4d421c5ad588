import { describeExample } from './example/screens.js';

describe('the example, started by "ivif run" on wildfly with angularjs', () => describeExample('wildfly', 'angularjs'));
