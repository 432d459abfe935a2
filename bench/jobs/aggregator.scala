import org.apache.spark.sql.{Encoders, expressions}
object Span extends expressions.Aggregator[Double, (Double, Double), Double] {
  def zero = (Double.MaxValue, Double.MinValue)
  def reduce(ends: (Double, Double), price: Double) = (ends._1 min price, ends._2 max price)
  def merge(a: (Double, Double), b: (Double, Double)) = (a._1 min b._1, a._2 max b._2)
  def finish(ends: (Double, Double)) = ends._2 - ends._1
  def bufferEncoder = Encoders.product[(Double, Double)]
  def outputEncoder = Encoders.scalaDouble
}
def job() = {
  val spans = spark.read.parquet(input).groupBy("region").agg(udaf(Span).apply($"price"))
  rowsOf(spans.orderBy("region"))
}
