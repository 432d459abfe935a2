def job() = {
  spark.read.parquet(input).write.mode("overwrite").partitionBy("region").parquet("by-region")
  spark.read.parquet("by-region").count()
}
