import './editing';
import './fixes';
import './tree';
import './running';
import './runtimes';

export { runTests as run } from './harness';
