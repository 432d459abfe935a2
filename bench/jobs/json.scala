def job() = {
  val orders = spark.read.json(input)
  rowsOf(orders.groupBy("region").agg(count("*"), sum("quantity"), avg("price"), max("day")))
}
