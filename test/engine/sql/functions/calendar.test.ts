import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dateOf, daysOf } from '../../../../src/engine/sql/functions/time/calendar.js';
import {
  formatDate,
  formatTimestamp,
} from '../../../../src/engine/sql/functions/time/format-text.js';
import { parseDate, parseTimestamp } from '../../../../src/engine/sql/functions/time/parse-text.js';
import { findZone, UTC, zoneOf } from '../../../../src/engine/sql/functions/time/zones.js';

const SEEDED = { seed: 1, numRuns: 300 };
const MILLIS_PER_DAY = 86_400_000;

describe('the calendar', () => {
  it("agrees with JavaScript's", () => {
    const agrees = fc.property(fc.integer({ min: -1e8, max: 1e8 }), (days) => {
      const date = new Date(days * MILLIS_PER_DAY);
      const fields = {
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
      };
      expect(dateOf(days)).toEqual(fields);
      expect(daysOf(fields.year, fields.month, fields.day)).toBe(days);
    });
    fc.assert(agrees, SEEDED);
  });

  it('reads back every date and timestamp that it writes', () => {
    fc.assert(
      fc.property(fc.integer(), (days) => parseDate(formatDate(days)) === days),
      SEEDED,
    );
    const anyMicros = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
    fc.assert(
      fc.property(
        anyMicros,
        (micros) => parseTimestamp(formatTimestamp(micros, UTC), UTC) === micros,
      ),
      SEEDED,
    );
  });
});

describe('time zones', () => {
  it('give back an instant from its wall-clock time and offset', () => {
    const zones = fc
      .constantFrom('America/Los_Angeles', 'Australia/Lord_Howe', 'Pacific/Apia')
      .map(zoneOf);
    const seconds = fc.bigInt({ min: -3_000_000_000n, max: 9_000_000_000n });
    const returns = fc.property(zones, seconds, (zone, second) => {
      const micros = second * 1_000_000n;
      return zone.fromLocal(zone.toLocal(micros), zone.offsetAt(micros)) === micros;
    });
    fc.assert(returns, SEEDED);
  });

  it('take the earlier of a repeated time, and move a skipped one on', () => {
    const zone = zoneOf('America/Los_Angeles');
    const inUtc = (text: string) => formatTimestamp(parseTimestamp(text, zone)!, UTC);
    expect(inUtc('2021-11-07 01:30:00')).toBe('2021-11-07 08:30:00');
    expect(inUtc('2021-03-14 02:30:00')).toBe('2021-03-14 10:30:00');
  });

  it.each(['utc', 'europe/paris', 'Europe/PARIS', '+19:00', 'constructor', ''])(
    'reject %j',
    (name) => {
      expect(findZone(name)).toBeUndefined();
    },
  );
});
