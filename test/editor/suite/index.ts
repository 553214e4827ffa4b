import './editing';
import './fixes';
import './tree';
import './running';
import './run-features';
import './live';
import './runtimes';
import './java';
import './bundles';
import './recovery';

export { runTests as run } from './harness';
