case class Order(id: Long, customer: Int, region: String, product: String, quantity: Int, price: Double)
val discounts = Map(1 -> 0.9, 2 -> 0.8)
def job() = {
  val orders = spark.read.parquet(input).as[Order]
  val large = orders.filter(order => !discounts.contains(order.quantity))
  val totals = large.map(order => order.price * discounts.getOrElse(order.customer, 1.0))
  rowsOf(totals.agg(count("*"), max("value")))
}
