// What the build runs to learn which code a start needs: see code-cache.js.
val people = spark.read.json("people.json")
people.show()
people.printSchema()
people.filter($"age" > 18).select($"name", $"age" + 1).show()
people.createOrReplaceTempView("people")
spark.sql("SELECT name, count(*) AS n, avg(age) FROM people WHERE age > 1 GROUP BY name ORDER BY n").show()
spark.read.option("header", true).option("inferSchema", true).csv("people.csv").show()
case class Person(name: String, age: Long)
Seq(Person("Ada", 36)).toDS.show()
val words = sc.textFile("people.csv").flatMap(_.split(","))
words.map(word => (word, 1)).reduceByKey(_ + _).collect().foreach(println)
sc.parallelize(1 to 400000).map { n => n % 7 }.distinct.count
:sql SELECT * FROM json.`people.json`;
