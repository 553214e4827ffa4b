import { describe, expect, test } from 'vitest';
import { analyse } from '../../../shared/analysis/analyse';
import { diagnose } from '../../../shared/analysis/diagnose';
import { sourceOf } from '../../../shared/properties/source';
import { MOST_DIAGNOSTICS } from '../../../shared/text/limits';
import { hostileFiles, RUNTIME_IDS } from './hostile-files';

/** Small enough for CI. Set it to 100000 to look for work that grows too fast. */
const SIZE = Number(process.env.LOGWRIGHT_HOSTILE_SIZE ?? 400);

describe.each(RUNTIME_IDS)('%s', (runtime) => {
  test.each(hostileFiles(runtime, SIZE))(
    'checks %s',
    (_, text) => {
      const analysis = analyse(sourceOf(text()), { path: '/app/logging.properties', treatAs: runtime });
      expect(analysis.kind).toBe('configuration');
      const diagnostics = diagnose(analysis);
      expect(diagnostics.length).toBeLessThanOrEqual(MOST_DIAGNOSTICS);
      const offered = diagnostics.slice(0, 3).flatMap(({ fixes }) => fixes?.() ?? []);
      const spans = [...diagnostics.map(({ span }) => span), ...offered.flatMap(({ edits }) => edits)];
      expect(spans.filter(({ start, end }) => start < 0 || end < start || end > analysis.document.text.length)).toEqual(
        [],
      );
    },
    120_000,
  );
});
