/** Importing this module registers the implementation of every declared class and object. */
import '../runtime/app.js';
import '../runtime/type-tags.js';
import './links/spark-core.js';
import './links/java.js';
import './links/scala.js';
import './links/spark-sql.js';
import './links/systems.js';
