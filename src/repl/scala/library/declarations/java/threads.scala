package java.lang {
  class Thread extends Runnable {
    def this(target: Runnable)
    def this(name: String)
    def this(target: Runnable, name: String)
    def run(): Unit
    def start(): Unit
    def join(): Unit
    def join(millis: scala.Long): Unit
    def isAlive(): scala.Boolean
    def getId(): scala.Long
    def getName(): String
    def setName(name: String): Unit
    def isDaemon(): scala.Boolean
    def setDaemon(on: scala.Boolean): Unit
    @missing def interrupt
    @missing def getStackTrace
  }
  object Thread {
    def currentThread(): Thread
    def sleep(millis: scala.Long): Unit
    @missing val MAX_PRIORITY, MIN_PRIORITY, NORM_PRIORITY, activeCount, dumpStack, enumerate, getAllStackTraces: Nothing
    @missing val getDefaultUncaughtExceptionHandler, holdsLock, interrupted, onSpinWait: Nothing
    @missing val setDefaultUncaughtExceptionHandler: Nothing
  }

  class ThreadLocal[T] {
    protected def initialValue(): T
    def get(): T
    def set(value: T): Unit
    def remove(): Unit
  }
  object ThreadLocal {
    def withInitial[S](supplier: java.util.function.Supplier[S]): ThreadLocal[S]
  }

  class IllegalThreadStateException(s: String = default) extends IllegalArgumentException
}

package java.util.concurrent {
  trait Callable[V] { @abstract def call(): V }

  sealed trait Future[V] {
    def isDone(): Boolean
    def get(): V
    def get(timeout: Long, unit: TimeUnit): V
    @missing def cancel
    @missing val isCancelled: Nothing
  }

  sealed trait Executor {
    def execute(command: Runnable): Unit
  }

  sealed trait ExecutorService extends Executor {
    def submit[T](task: Callable[T]): Future[T]
    @js("submitRunnable") def submit(task: Runnable): Future[_]
    def invokeAll[T](tasks: java.util.Collection[_ <: Callable[T]]): java.util.List[Future[T]]
    def shutdown(): Unit
    def isShutdown(): Boolean
    def isTerminated(): Boolean
    @js("isTerminated") def awaitTermination(timeout: Long, unit: TimeUnit): Boolean
    @missing def shutdownNow
    @missing val invokeAny: Nothing
  }

  object Executors {
    @js("newPool") def newFixedThreadPool(nThreads: Int): ExecutorService
    @js("newPool") def newCachedThreadPool(): ExecutorService
    @js("newPool") def newSingleThreadExecutor(): ExecutorService
    @js("newPool") def newWorkStealingPool(): ExecutorService
    @js("newPool") def newWorkStealingPool(parallelism: Int): ExecutorService
    @missing def newScheduledThreadPool
    @missing def newSingleThreadScheduledExecutor
    @missing val callable, defaultThreadFactory, privilegedCallable, privilegedCallableUsingCurrentClassLoader: Nothing
    @missing val privilegedThreadFactory, unconfigurableExecutorService, unconfigurableScheduledExecutorService: Nothing
  }

  class CountDownLatch(count: Int) {
    def countDown(): Unit
    def getCount(): Long
    def await(): Unit
    @js("awaitFor") def await(timeout: Long, unit: TimeUnit): Boolean
  }

  class RejectedExecutionException(message: String = default) extends RuntimeException

  @missing class CompletableFuture
  @missing class ForkJoinPool
  @missing class LinkedBlockingQueue
  @missing class Semaphore
}
