import './editing';
import './fixes';
import './tree';
import './running';
import './runtimes';
import './java';

export { runTests as run } from './harness';
