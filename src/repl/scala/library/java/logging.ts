/** The log4j and slf4j calls that programs make. Messages that pass a logger's level go to standard error. */
import { Throwable } from '../../../../engine/errors/throwable.js';
import { printErr } from '../../../../engine/runtime/output.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { defineEnum, type JavaEnum } from '../../../../engine/values/java-enum.js';
import { classNameOf, toText } from '../../../../engine/values/to-text.js';
import { JavaClass } from './classes.js';

const LEVEL_NAMES = ['ALL', 'TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'OFF'] as const;
const ROOT = 'root';

const levels = defineEnum('org.apache.log4j.Level', LEVEL_NAMES, undefined, {
  toLevel: (name: string) =>
    levels.values().find((level) => level.name() === name.toUpperCase()) ?? levels.DEBUG(),
}) as ReturnType<typeof defineEnum<JavaEnum, (typeof LEVEL_NAMES)[number]>>;
registerObject('org.apache.logging.log4j.Level', levels);

const chosenLevels = new Map<string, JavaEnum | null>([[ROOT, levels.WARN()]]);

class Logger {
  constructor(private readonly loggerName: string) {}

  getName(): string {
    return this.loggerName;
  }

  setLevel(level: JavaEnum | null): void {
    chosenLevels.set(this.loggerName, level);
  }

  getLevel(): JavaEnum | null {
    return chosenLevels.get(this.loggerName) ?? null;
  }

  getEffectiveLevel(): JavaEnum {
    if (this.loggerName === ROOT) return this.getLevel() ?? levels.WARN();
    const parent = this.loggerName.split('.').slice(0, -1).join('.') || ROOT;
    return this.getLevel() ?? new Logger(parent).getEffectiveLevel();
  }

  isEnabledFor(level: JavaEnum): boolean {
    return level.compareTo(this.getEffectiveLevel()) >= 0;
  }

  /** Each `{}` takes an argument; an exception left over is named at the end. */
  log(level: JavaEnum, message: unknown, args: unknown[] = []): void {
    if (!this.isEnabledFor(level)) return;
    const rest = [...args];
    const text = toText(message).replaceAll('{}', (hole) =>
      rest.length > 0 ? toText(rest.shift()) : hole,
    );
    const cause = rest.at(-1) instanceof Throwable ? ` (${toText(rest.at(-1))})` : '';
    printErr(`${level.name()} ${this.loggerName.split('.').at(-1)}: ${text}${cause}\n`);
  }
}

for (const level of levels.values().slice(1, -1)) {
  const name = level.name().toLowerCase();
  Object.assign(Logger.prototype, {
    [name](this: Logger, message: unknown, args?: unknown[]) {
      this.log(level, message, args);
    },
    [`is${level.name()[0]}${name.slice(1)}Enabled`](this: Logger) {
      return this.isEnabledFor(level);
    },
  });
}

const getLogger = (name: string | JavaClass): Logger =>
  new Logger(name instanceof JavaClass ? name.getName() : name || ROOT);

/** Spark's trait, which many jobs mix in. */
class Logging {
  logName(): string {
    return classNameOf(this).replace(/\$$/, '');
  }

  log(): Logger {
    return getLogger(this.logName());
  }
}

const LOGGING_METHODS = {
  logTrace: levels.TRACE(),
  logDebug: levels.DEBUG(),
  logInfo: levels.INFO(),
  logWarning: levels.WARN(),
  logError: levels.ERROR(),
};
for (const [name, level] of Object.entries(LOGGING_METHODS)) {
  Object.assign(Logging.prototype, {
    [name](this: Logging, message: () => string, cause?: Throwable) {
      const logger = this.log();
      if (logger.isEnabledFor(level)) logger.log(level, message(), cause ? [cause] : []);
    },
  });
}
registerClass('org.apache.spark.internal.Logging', Logging);

for (const name of [
  'org.apache.log4j.Logger',
  'org.apache.logging.log4j.Logger',
  'org.slf4j.Logger',
]) {
  registerClass(name, Logger, { serializable: false });
}
for (const name of [
  'apache.log4j.Logger',
  'apache.log4j.LogManager',
  'apache.logging.log4j.LogManager',
  'slf4j.LoggerFactory',
]) {
  registerObject(`org.${name}`, { getLogger, getRootLogger: () => getLogger(ROOT) });
}
registerObject('org.apache.logging.log4j.core.config.Configurator', {
  setLevel: (name: string, level: JavaEnum) => getLogger(name).setLevel(level),
  setRootLevel: (level: JavaEnum) => getLogger(ROOT).setLevel(level),
});
