import './editing';
import './fixes';
import './tree';
import './running';

export { runTests as run } from './harness';
