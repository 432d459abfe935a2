def job() = {
  val orders = spark.read.option("header", true).option("inferSchema", true).csv(input)
  rowsOf(orders.groupBy("region").agg(count("*"), sum("quantity"), avg("price"), max("day")))
}
