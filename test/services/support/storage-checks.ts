import { ROWS, type Check } from '../../support/live-shell.js';

export function storageSetUp(root: string): string {
  return `${ROWS}
    val root = "${root}"
    val people = Seq((1, "ann", "a b+c"), (2, "张三", "x/y:%"), (3, null, "x/y:%")).toDF("id", "name", "city")`;
}

/** What every remote file system must do as the local one does. */
export const STORAGE_CHECKS: readonly Check[] = [
  ...['parquet', 'orc', 'avro', 'json', 'csv', 'xml'].map((format): Check => [
    `val options = Map("header" -> "true", "inferSchema" -> "true", "rowTag" -> "person")
     people.write.format("${format}").options(options).save(root + "/${format}")
     rows(spark.read.format("${format}").options(options).load(root + "/${format}/").select("id", "name", "city"))`,
    '[1,ann,a b+c] [2,张三,x/y:%] [3,null,x/y:%]',
  ]),
  [
    'people.select("city").write.option("compression", "gzip").text(root + "/text"); rows(spark.read.textFile(root + "/text").distinct)',
    '[a b+c] [x/y:%]',
  ],
  ['spark.read.format("binaryFile").load(root + "/text").select("content").count > 0', 'true'],
  [
    'people.write.partitionBy("city").parquet(root + "/by city"); rows(spark.read.parquet(root + "/by city").where("city = \'x/y:%\'"))',
    '[2,张三,x/y:%] [3,null,x/y:%]',
  ],
  [
    `people.limit(1).withColumn("id", lit(9)).write.mode("overwrite").option("partitionOverwriteMode", "dynamic").partitionBy("city").parquet(root + "/by city")
    rows(spark.read.parquet(root + "/by city").select("id"))`,
    '[2] [3] [9]',
  ],
  ['spark.sql(s"SELECT * FROM parquet.`$root/parquet`").count', '3'],
  ['people.write.parquet(root + "/parquet")', /PATH_ALREADY_EXISTS/],
  [
    'people.write.mode("append").parquet(root + "/parquet"); spark.read.parquet(root + "/parquet").count',
    '6',
  ],
  [
    'spark.range(9).selectExpr("if(id < 8, id, raise_error(\'late\')) AS id").write.mode("overwrite").parquet(root + "/parquet")',
    /late/,
  ],
  [
    'spark.read.parquet(root + "/parquet").where("id = 1").write.mode("overwrite").parquet(root + "/parquet"); rows(spark.read.parquet(root + "/parquet"))',
    '[1,ann,a b+c] [1,ann,a b+c]',
  ],
  [
    'people.write.mode("overwrite").parquet(root.split("/").take(3).mkString("/"))',
    /SPARKLET_UNSAFE_OVERWRITE/,
  ],
  [
    `import org.apache.hadoop.fs.Path
    val home = new Path(root, "by hand")
    val fs = home.getFileSystem(sc.hadoopConfiguration)
    def at(name: String) = new Path(home, name)
    for (text <- Seq("old", "new")) { val out = fs.create(at("a/1.txt")); out.writeBytes(text); out.close() }
    val moved = (fs.rename(at("a/1.txt"), at("a/2.txt")), fs.rename(at("a"), at("b")), fs.mkdirs(at("c")))
    val text = scala.io.Source.fromInputStream(fs.open(fs.globStatus(at("*/*.txt"))(0).getPath)).mkString
    (moved, text, fs.listStatus(home).map(_.getPath.getName).toList, fs.delete(home, true), fs.exists(home))`,
    '((true,true,true),new,List(b, c),true,false)',
  ],
  ['spark.read.json(root + "/absent")', /PATH_NOT_FOUND/],
  [
    'sc.parallelize(1 to 12, 12).saveAsTextFile(root + "/lines"); sc.textFile(root + "/lines").map(_.toInt).sum',
    '78.0',
  ],
  [
    'sc.textFile(root + "/l?n*/part-0000[0-2]," + root + "/lines/part-{00010,00011}").collect.mkString(" ")',
    '1 2 3 11 12',
  ],
  ['sc.wholeTextFiles(root + "/lines").first._1 == root + "/lines/part-00000"', 'true'],
  ['sc.parallelize(1 to 2).saveAsTextFile(root + "/lines")', /FileAlreadyExistsException/],
  [
    'sc.parallelize(Seq((1, "a"))).saveAsSequenceFile(root + "/pairs"); sc.sequenceFile[Int, String](root + "/pairs").first',
    '(1,a)',
  ],
  [
    `spark.range(400000).selectExpr("concat(id, ',', md5(string(id)))").coalesce(1).write.text(root + "/large")
    (sc.textFile(root + "/large", 4).map(_.split(",")(0).toLong).reduce(_ + _), spark.read.csv(root + "/large").select("_c1").distinct.count)`,
    '(79999800000,400000)',
  ],
  [
    `sql(s"CREATE DATABASE far LOCATION '$root/far.db'")
    people.write.partitionBy("city").saveAsTable("far.people")
    sql("INSERT INTO far.people VALUES (4, 'dee', 'z')")
    sql("ALTER TABLE far.people DROP PARTITION (city = 'x/y:%')")
    sql("ALTER TABLE far.people RENAME TO far.moved")
    (rows(spark.table("far.moved")), spark.read.parquet(root + "/far.db/moved").count)`,
    '([1,ann,a b+c] [4,dee,z],2)',
  ],
  [
    'sql("DROP DATABASE far CASCADE"); spark.read.parquet(root + "/far.db/moved")',
    /PATH_NOT_FOUND/,
  ],
];
