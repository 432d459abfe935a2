def job() = {
  val counts = sc.textFile(input).flatMap(_.split(" ")).map(word => (word, 1)).reduceByKey(_ + _)
  counts.map(_.swap).top(5).mkString(" ")
}
