case class Order(id: Long, customer: Int, region: String, product: String, quantity: Int, price: Double)
def job() = {
  val doubled = spark.read.parquet(input).as[Order].mapPartitions(_.map(_.quantity * 2))
  rowsOf(doubled.agg(sum("value")))
}
