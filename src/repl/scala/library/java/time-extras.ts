/** Clocks and the rules of time zones. */
import type * as Joda from '@js-joda/core';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { fromJoda, joda, type Bridged } from '../../../../engine/values/time/joda-bridge.js';
import { Instant, ZoneId, type LocalDateTime } from '../../../../engine/values/time/temporals.js';
import { offsetAtMillis, standardOffset } from '../../../../engine/values/time/zones.js';

class Clock implements Bridged {
  constructor(private readonly inner: Joda.Clock) {}

  toJoda(): object {
    return this.inner;
  }

  instant(): Instant {
    return new Instant(this.inner.instant());
  }

  millis(): bigint {
    return BigInt(this.inner.millis());
  }

  toString(): string {
    const { inner } = this;
    const parts = inner.toString().startsWith('Fixed')
      ? `FixedClock[${inner.instant()},`
      : 'SystemClock[';
    return `${parts}${inner.zone()}]`;
  }

  getZone(): unknown {
    return fromJoda(this.inner.zone());
  }
}

class ZoneRules {
  constructor(private readonly zoneId: ZoneId) {}

  getOffset({ inner }: Instant | LocalDateTime): unknown {
    return fromJoda(this.zoneId.inner.rules().offset(inner as Joda.Instant));
  }

  isDaylightSavings({ inner }: Instant): boolean {
    const [zone, millis] = [this.zoneId.toZone(), inner.toEpochMilli()];
    return offsetAtMillis(zone, millis) !== standardOffset(zone, millis);
  }
}

Object.assign(ZoneId.prototype, {
  getRules(this: ZoneId) {
    return new ZoneRules(this);
  },
});

registerClass('java.time.zone.ZoneRules', ZoneRules);
registerClass('java.time.Clock', Clock, { serializable: false });
registerObject('java.time.Clock', {
  systemUTC: () => new Clock(joda().Clock.systemUTC()),
  systemDefaultZone: () => new Clock(joda().Clock.systemDefaultZone()),
  system: ({ inner }: ZoneId) => new Clock(joda().Clock.system(inner)),
  fixed: (instant: Instant, zone: ZoneId) =>
    new Clock(joda().Clock.fixed(instant.inner, zone.inner)),
});
