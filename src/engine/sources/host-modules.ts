/** The modules whose row readers and services run on the host thread. */
import '../connect/client/transport/services.js';
import './avro/avro-rows.js';
import './binary/binary-format.js';
import './csv/csv-profile.js';
import './csv/csv-rows.js';
import './hive-text/hive-text-format.js';
import './json/json-profile.js';
import './json/json-rows.js';
import './libsvm/libsvm-format.js';
import './orc/orc-rows.js';
import './text/text-format.js';
import './xml/xml-rows.js';
import '../systems/cassandra/tables.js';
import '../systems/jdbc/jdbc-rows.js';
import '../systems/kafka/kafka-rows.js';
