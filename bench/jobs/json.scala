def job() = {
  // Sparklet would remember the schema of an unchanged file.
  new java.io.File(input).setLastModified(System.currentTimeMillis)
  val orders = spark.read.json(input)
  rowsOf(orders.groupBy("region").agg(count("*"), sum("quantity"), avg("price"), max("day")))
}
