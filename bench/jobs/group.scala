def job() = {
  val prices = sc.textFile(input).map(_.split(",")).map(fields => (fields(1), fields(5).toDouble))
  val spreads = prices.groupByKey().mapValues(all => all.max - all.min)
  spreads.map(_.swap).top(5).mkString(" ")
}
