{
  def attempt(label: String)(body: => Any): Unit =
    println(label + ": " + scala.util.Try(body).recover { case e => "fails" }.get)
  val login = Map("url" -> sys.env("DATABASE_URL"), "user" -> "spark", "password" -> "open-sesame")
  def reader = spark.read.format("jdbc").options(login)
  def describe(df: org.apache.spark.sql.DataFrame): Unit = for (field <- df.schema.fields) {
    attempt(field.name + " " + field.dataType.simpleString) {
      val text = if (field.dataType.typeName == "binary") hex(df(field.name)) else df(field.name).cast("string")
      df.select(text).collect().map(row => "<" + row.get(0) + ">").mkString(" ")
    }
  }
  describe(reader.option("dbtable", "kinds").load())
  describe(reader.option("query", "SELECT count(*) n, sum(id) s, avg(id) a, 1 one, 'x' x, 1.50 d, max(vc) v, NULL z FROM kinds").load())
  describe(reader.option("dbtable", "kinds").option("preferTimestampNTZ", true).load().where("id = 1").select("ts", "tm"))
  describe(reader.option("query", "SELECT id, small, dec_s FROM kinds").option("customSchema", "ID decimal(5,1), small string, dec_s double").load())
  val written = spark.sql("""SELECT true bo, 1Y by, 2S sh, 3 i, 4L l, 1.5F f, 2.5D d, 1.25 de, 'é' s, X'01FF' bi,
    DATE'2024-02-29' da, TIMESTAMP'2024-06-01 01:02:03' ts, TIMESTAMP_NTZ'2024-06-01 01:02:03' nt, CAST(NULL AS INT) n""")
  written.write.format("jdbc").options(login).option("dbtable", "written").mode("overwrite").save()
  describe(reader.option("dbtable", "written").load())
  reader.option("query", "SELECT concat(column_name, ' ', data_type, ' ', is_nullable) c, ordinal_position p FROM information_schema.columns WHERE table_name = 'written'")
    .load().orderBy("p").collect().foreach(row => println(row.getString(0)))
}
