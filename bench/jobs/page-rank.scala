def job() = {
  val pages = 100000 * scale
  val edges = sc.parallelize(0 until 5 * pages).map(i => (i % pages, (i.toLong * i % 1000003 % pages).toInt))
  val links = edges.distinct().groupByKey().cache()
  var ranks = links.mapValues(_ => 1.0)
  for (round <- 1 to 5) {
    val shares = links.join(ranks).values.flatMap { case (targets, rank) =>
      targets.map(target => (target, rank / targets.size))
    }
    ranks = shares.reduceByKey(_ + _).mapValues(0.15 + 0.85 * _)
  }
  val highest = ranks.values.max
  links.unpersist()
  highest
}
