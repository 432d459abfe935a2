import static org.apache.spark.sql.functions.*;

import java.sql.DriverManager;
import java.util.List;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.*;
import org.apache.spark.sql.expressions.Window;

/** Uses Spark's JVM client and its JDBC driver as the tutorials use Spark: ADDRESS JSON_FILE. */
public class JavaClient {
  public static class User implements java.io.Serializable {
    private String name;
    private long age;

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public long getAge() { return age; }
    public void setAge(long age) { this.age = age; }
  }

  static void reportFailure(Runnable work) {
    try {
      work.run();
    } catch (Exception error) {
      String condition = error instanceof SparkThrowable spark ? spark.getCondition() : null;
      String start = error.getMessage().trim().split(" ")[0];
      System.out.println(error.getClass().getSimpleName() + " " + condition + " " + start);
    }
  }

  static void dataFrames(SparkSession spark, String path) {
    Dataset<Row> users = spark.read().format("json").option("multiline", "false").load(path);
    users.printSchema();
    users.select("*").show();
    users.createOrReplaceTempView("users");
    spark.sql("SELECT concat('Name:', name) AS label FROM users WHERE age > 22").show();
    for (Row row : users.collectAsList()) System.out.println(row.getLong(1) + ", " + row.getString(2));

    List<User> beans = users.as(Encoders.bean(User.class)).collectAsList();
    System.out.println(beans.get(0).getName() + " " + spark.createDataFrame(beans, User.class).count());
    Column previous = lag("age", 1).over(Window.orderBy("id"));
    users.filter(users.col("id").notEqual(9)).select(col("id"), negate(col("age")), previous.as("before")).show();
    System.out.println(users.groupBy(col("age").gt(24)).agg(avg("age")).orderBy("avg(age)").collectAsList());
    System.out.println(spark.sql("SELECT 1.50, DATE'2024-02-29', array(1, NULL), map('a', 1), X'0F' IS NULL").first());
    System.out.println(spark.catalog().tableExists("users") + " " + spark.catalog().listTables().collectAsList());

    reportFailure(() -> users.select("salary").show());
    reportFailure(() -> spark.sql("SELEC 1"));
    reportFailure(() -> spark.sql("SELECT * FROM nowhere"));
    reportFailure(() -> spark.sql("SELECT id / 0 FROM users").show());
    reportFailure(() -> spark.sql("SELECT CAST(name AS INT) FROM users").show());
    reportFailure(() -> spark.sql("SELECT name, max(age) FROM users"));
    reportFailure(() -> spark.sql("SELECT array(1)[id] FROM users").show());
    reportFailure(() -> spark.read().json(path + ".missing").show());
    reportFailure(() -> spark.sql("SELECT (1"));
    reportFailure(() -> spark.readStream().format("rate").load().schema());
  }

  static void jdbc(String address) throws Exception {
    try (var connection = DriverManager.getConnection("jdbc:" + address); var statement = connection.createStatement()) {
      statement.execute("CREATE TEMPORARY VIEW squares AS SELECT id, id * id AS square FROM range(1, 4)");
      var rows = statement.executeQuery("SELECT square, concat('n', id) AS label FROM squares");
      System.out.println(rows.getMetaData().getColumnName(1) + " " + rows.getMetaData().getColumnTypeName(1));
      while (rows.next()) System.out.println(rows.getLong(1) + " " + rows.getString("label"));
      var metadata = connection.getMetaData();
      var tables = metadata.getTables(null, null, "squ%", null);
      while (tables.next()) System.out.println(tables.getString("TABLE_NAME"));
      var schemas = metadata.getSchemas();
      while (schemas.next()) System.out.println(schemas.getString("TABLE_SCHEM"));
      System.out.println(metadata.getDatabaseProductVersion());
    }
  }

  public static void main(String[] args) throws Exception {
    SparkSession spark = SparkSession.builder().connect().remote(args[0]).getOrCreate();
    dataFrames(spark, args[1]);
    spark.stop();
    jdbc(args[0]);
    System.exit(0);
  }
}
