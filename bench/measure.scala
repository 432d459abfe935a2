// Run 0 is the warm-up.
def measure(name: String, run: Int)(job: => Any): Unit = {
  val start = System.nanoTime
  val answer = job
  val seconds = (System.nanoTime - start) / 1e9
  println(Seq("@@", name, run, seconds, answer).mkString("\u0002"))
}
def rowsOf(data: org.apache.spark.sql.Dataset[_]): String =
  data.toDF.collect().map(_.mkString("\t")).mkString("\u0001")
