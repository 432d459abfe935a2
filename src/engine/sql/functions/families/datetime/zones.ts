import { STRING, TIMESTAMP, TIMESTAMP_NTZ } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { checkedMicros } from '../../time/limits.js';
import { zoneOf } from '../../time/zones.js';

export const zoneFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'from_utc_timestamp',
    help: 'Takes a timestamp as a time in UTC, and gives the wall-clock time in a zone.',
    parameters: { timestamp: TIMESTAMP, timezone: STRING },
    returns: TIMESTAMP,
    kernel: () => (micros: bigint, zone: string) => checkedMicros(zoneOf(zone).toLocal(micros)),
  }),
  scalar({
    name: 'to_utc_timestamp',
    help: 'Takes a timestamp as a wall-clock time in a zone, and gives the time in UTC.',
    parameters: { timestamp: TIMESTAMP, timezone: STRING },
    returns: TIMESTAMP,
    kernel: () => (local: bigint, zone: string) => checkedMicros(zoneOf(zone).fromLocal(local)),
  }),
  scalar({
    name: 'convert_timezone',
    help: "Moves a wall-clock time from one zone, by default the session's, to another.",
    parameters: { sourceZone: STRING, targetZone: STRING, 'timestamp?': TIMESTAMP_NTZ },
    rewrite: (args, build) =>
      args.length === 2
        ? build.call(build.name, build.call('current_timezone'), ...args)
        : undefined,
    returns: TIMESTAMP_NTZ,
    kernel: () => (source: string, target: string, local: bigint) =>
      checkedMicros(zoneOf(target).toLocal(zoneOf(source).fromLocal(local))),
  }),
];
