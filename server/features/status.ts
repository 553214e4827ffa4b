import { forConfiguration, onCustomRequest, type Feature } from './feature';

export const status: Feature = ({ connection, workspace }) => {
  onCustomRequest(
    connection,
    'logwright/status',
    forConfiguration(workspace, ({ runtime: { id, title }, reason }) => ({ runtime: { id, title }, reason })),
  );
  return {};
};
