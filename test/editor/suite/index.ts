import './editing';
import './fixes';
import './tree';
import './running';
import './runtimes';
import './java';
import './bundles';

export { runTests as run } from './harness';
