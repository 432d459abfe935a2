export const SPARKLET_VERSION = '0.1.0';

/** The Apache Spark release whose behaviour Sparklet follows. */
export const SPARK_VERSION = '4.3.0';
