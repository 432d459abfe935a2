case class Order(id: Long, customer: Int, region: String, product: String, quantity: Int, price: Double)
def job() = {
  val orders = spark.read.parquet(input).as[Order]
  val totals = orders.filter(order => order.quantity > 5).map(order => order.quantity * order.price)
  rowsOf(totals.agg(count("*"), max("value")))
}
