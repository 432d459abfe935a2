val label = udf((product: String) => product.trim.toUpperCase.replace(" ", "_") + "!")
def job() = rowsOf(spark.read.parquet(input).agg(max(label($"product"))))
