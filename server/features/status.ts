import type { RuntimeView } from '../../shared/protocol';
import { RUNTIMES } from '../../shared/runtimes';
import { forConfiguration, type Feature } from './feature';
import { onRequest } from './requests';

export const status: Feature = ({ connection, workspace }) => {
  onRequest(
    connection,
    'logwright/status',
    forConfiguration(workspace, ({ runtime, reason }) => ({
      runtime: viewOf(runtime),
      reason,
      runtimes: RUNTIMES.map(viewOf),
    })),
  );
  return {};
};

function viewOf({ id, title }: RuntimeView): RuntimeView {
  return { id, title };
}
