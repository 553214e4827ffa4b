import './editing';
import './fixes';
import './tree';
import './running';
import './run-features';
import './live';
import './runtimes';
import './java';
import './bundles';

export { runTests as run } from './harness';
