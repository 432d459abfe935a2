import '../hadoop/file-system.js';
import '../spark-core/context-methods.js';
import '../spark-core/numeric-methods.js';
import '../spark-core/pair-methods.js';
import '../spark-core/rdd-methods.js';
import '../spark-core/status-methods.js';
import '../spark-core/async-methods.js';
