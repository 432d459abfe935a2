val title = udf((product: String) => product.split(" ").map(_.capitalize).mkString(" "))
def job() = rowsOf(spark.read.parquet(input).agg(max(title($"product"))))
