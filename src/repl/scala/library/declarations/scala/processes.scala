package scala.sys {
  package object process {
    @js("processOf") implicit def stringToProcess(command: String): ProcessBuilder
    @js("processOf") implicit def stringSeqToProcess(command: scala.collection.Seq[String]): ProcessBuilder
  }
}

package scala.sys.process {
  import java.io.File

  sealed trait ProcessBuilder {
    def ! : Int
    def !(log: ProcessLogger): Int
    def !! : String
    def !!(log: ProcessLogger): String
    def lazyLines: LazyList[String]
    def lazyLines(log: ProcessLogger): LazyList[String]
    def lazyLines_! : LazyList[String]
    def lazyLines_!(log: ProcessLogger): LazyList[String]
    @js("lazyLines") def lineStream: LazyList[String]
    def #|(other: ProcessBuilder): ProcessBuilder
    def #&&(other: ProcessBuilder): ProcessBuilder
    def #||(other: ProcessBuilder): ProcessBuilder
    def ###(other: ProcessBuilder): ProcessBuilder
    def #>(f: File): ProcessBuilder
    def #>>(f: File): ProcessBuilder
    def #<(f: File): ProcessBuilder
    @missing def run
    @missing def !<
    @missing def !!<
  }

  object Process {
    def apply(command: String): ProcessBuilder
    def apply(command: scala.collection.Seq[String]): ProcessBuilder
    def apply(command: String, cwd: File, extraEnv: (String, String)*): ProcessBuilder
    def apply(command: scala.collection.Seq[String], cwd: File, extraEnv: (String, String)*): ProcessBuilder
  }

  sealed trait ProcessLogger
  object ProcessLogger {
    def apply(fn: String => Unit): ProcessLogger
    def apply(fout: String => Unit, ferr: String => Unit): ProcessLogger
  }

  @missing class ProcessIO
}
