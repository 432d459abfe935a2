import org.apache.spark.sql.expressions.Window
def job() = {
  val dearestFirst = Window.partitionBy("customer").orderBy($"price".desc, $"id")
  val ranked = spark.read.parquet(input).withColumn("rank", row_number().over(dearestFirst))
  rowsOf(ranked.agg(sum($"rank" * $"quantity"), max("rank")))
}
