def job() = {
  val keys = 1000000L * scale
  val sums = sc.range(0L, 20 * keys).map(i => (i * 7919 % keys, i)).reduceByKey(_ + _)
  sums.map { case (key, total) => total % (key + 1) }.reduce(_ + _)
}
