import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import org.apache.kafka.clients.consumer.*;
import org.apache.kafka.clients.producer.*;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.*;

/** Kafka's own clients. With a broker alone it fills topics; with a topic and a file, it lists records. */
public class KafkaPeer {
  public static void main(String[] args) throws Exception {
    if (args.length == 1) fill(args[0]);
    else list(args[0], args[1], Path.of(args[2]));
  }

  static KafkaProducer<String, String> producer(String broker, String setting, String value) {
    Map<String, Object> settings = Map.of("bootstrap.servers", broker, "batch.size", 200_000, "linger.ms", 200, setting, value);
    return new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
  }

  static void fill(String broker) throws Exception {
    for (String codec : List.of("none", "gzip", "snappy", "lz4", "zstd")) {
      try (var producer = producer(broker, "compression.type", codec)) {
        for (int n = 0; n < 5000; n++) {
          var record = new ProducerRecord<>("java-" + codec, n % 2, 1_700_000_000_000L + n, "k" + n, n + " ".repeat(80));
          if (n == 0) record.headers().add("a", new byte[] {1}).add("a", null).add("constructor", new byte[] {2});
          producer.send(record);
        }
      }
    }
    try (var producer = producer(broker, "transactional.id", "peer")) {
      producer.initTransactions();
      for (String outcome : List.of("committed", "aborted", "committed")) {
        producer.beginTransaction();
        producer.send(new ProducerRecord<>("ledger", 0, null, outcome)).get();
        if (outcome.equals("aborted")) producer.abortTransaction();
        else producer.commitTransaction();
      }
    }
  }

  static void list(String broker, String topic, Path file) throws Exception {
    Map<String, Object> settings = Map.of("bootstrap.servers", broker);
    try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
      var partitions = List.of(new TopicPartition(topic, 0), new TopicPartition(topic, 1));
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      long count = consumer.endOffsets(partitions).values().stream().mapToLong(end -> end).sum();
      var lines = new ArrayList<String>();
      while (lines.size() < count) {
        for (var record : consumer.poll(Duration.ofSeconds(1))) {
          byte[] key = record.key().getBytes();
          boolean isPlacedAsJavaWould = (org.apache.kafka.common.utils.Utils.murmur2(key) & 0x7fffffff) % 2 == record.partition();
          lines.add(record.key() + " " + record.value() + " " + isPlacedAsJavaWould);
        }
      }
      Collections.sort(lines);
      Files.write(file, lines);
    }
  }
}
