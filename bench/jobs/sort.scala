def job() = {
  val pairs = sc.parallelize(1 to 5000000 * scale).map(i => (i * 1103515245 + 12345, i))
  val weighted = pairs.sortByKey().values.zipWithIndex.map { case (i, place) => i * (place % 7) }
  weighted.reduce(_ + _)
}
