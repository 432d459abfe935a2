package org.apache.log4j {
  class Level private () extends Serializable
  object Level {
    val ALL, TRACE, DEBUG, INFO, WARN, ERROR, FATAL, OFF: Level
    def toLevel(name: String): Level
  }

  @hidden trait Logging {
    def getName(): String
    def trace(message: Any, args: Any*): Unit
    def debug(message: Any, args: Any*): Unit
    def info(message: Any, args: Any*): Unit
    def warn(message: Any, args: Any*): Unit
    def error(message: Any, args: Any*): Unit
    def isTraceEnabled(): Boolean
    def isDebugEnabled(): Boolean
    def isInfoEnabled(): Boolean
    def isWarnEnabled(): Boolean
    def isErrorEnabled(): Boolean
  }

  @hidden trait LoggerSource[L] {
    def getLogger(name: String): L
    def getLogger(clazz: Class[_]): L
    def getRootLogger(): L
  }

  class Logger private () extends Logging {
    def fatal(message: Any, args: Any*): Unit
    def log(level: Level, message: Any): Unit
    def setLevel(level: Level): Unit
    def getLevel(): Level
    def getEffectiveLevel(): Level
    def isEnabledFor(level: Level): Boolean
    @missing def addAppender
  }
  object Logger extends LoggerSource[Logger]
  object LogManager extends LoggerSource[Logger]

  @missing object BasicConfigurator
  @missing object PropertyConfigurator
}

package org.apache.logging.log4j {
  final class Level private () extends Serializable
  object Level {
    val ALL, TRACE, DEBUG, INFO, WARN, ERROR, FATAL, OFF: Level
    def toLevel(name: String): Level
  }

  sealed trait Logger extends org.apache.log4j.Logging {
    def fatal(message: Any, args: Any*): Unit
    def log(level: Level, message: Any): Unit
    @js("getEffectiveLevel") def getLevel(): Level
  }
  object LogManager extends org.apache.log4j.LoggerSource[Logger]
}

package org.apache.logging.log4j.core.config {
  object Configurator {
    def setLevel(loggerName: String, level: org.apache.logging.log4j.Level): Unit
    def setRootLevel(level: org.apache.logging.log4j.Level): Unit
  }
}

package org.slf4j {
  sealed trait Logger extends org.apache.log4j.Logging
  object LoggerFactory extends org.apache.log4j.LoggerSource[Logger]
}
