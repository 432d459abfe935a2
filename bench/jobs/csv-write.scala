def job() = {
  spark.read.parquet(input).write.mode("overwrite").option("header", true).csv("as-csv")
  spark.read.option("header", true).csv("as-csv").count()
}
