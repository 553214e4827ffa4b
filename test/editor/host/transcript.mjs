// Stands in for `console` in the bundled suite, so that its output reaches the launcher alike from either host.
import { appendFileSync } from 'node:fs';
import { format } from 'node:util';

const record = (...args) => appendFileSync(process.env.LOGWRIGHT_TRANSCRIPT, `${format(...args)}\n`);

const transcript = { log: record, info: record, warn: record, error: record };

export { transcript as console };
