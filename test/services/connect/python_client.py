"""Uses PySpark as the tutorials do, and for what its documentation strings leave out: ADDRESS JSON_FILE."""

import datetime
import decimal
import sys
import threading
import time
import warnings

import pandas
from pyspark.errors import PySparkException
from pyspark.sql import Observation, Row, SparkSession, functions as F
from pyspark.sql.types import StringType, StructField, StructType

warnings.simplefilter("ignore")
address, path = sys.argv[1:]
spark = SparkSession.builder.remote(address).getOrCreate()
spark.conf.set("spark.sql.session.timeZone", "UTC")


def report_failure(work):
    try:
        work()
    except PySparkException as error:
        print(type(error).__name__, error.getCondition())


users = spark.read.load(path, "json")
users.printSchema()
print(users.first(), users.count(), users.filter(users.name == "李四").count())
users.select("name").show(2)

schema = StructType([StructField(name, StringType(), True) for name in ("name", "age")])
spark.createDataFrame([("Michael", "29"), ("Andy", "30")], schema).registerTempTable("people")
print([row.name for row in spark.sql("SELECT name FROM people").collect()])
spark.createDataFrame([Row(name="Andy", age=30), Row(name="Justin", age=19)]).registerTempTable("people")
print(spark.sql("SELECT name FROM people WHERE age >= :least AND age <= 50", args={"least": 21}).collect())
print(spark.sql("SELECT max(age) FROM {frame}", frame=users).first()[0])

values = (decimal.Decimal("-12345678901234567890.12"), datetime.date(1900, 2, 28), b"\0\xff", {"k": [1, None]})
print(spark.createDataFrame([values], "a: decimal(22, 2), b: date, c: binary, d: map<string, array<int>>").first())
frame = pandas.DataFrame({"n": range(300_000), "text": [f"row {n}" for n in range(300_000)]})
print(spark.createDataFrame(frame).orderBy("n").toPandas().equals(frame))

older = users.filter("age > 24")
print(users.join(older, users.age < older.age).count())
observation = Observation()
users.observe(observation, F.max("age").alias("oldest")).collect()
print(observation.get)

other = SparkSession.builder.remote(address).create()
users.createOrReplaceGlobalTempView("shared")
print(other.catalog.tableExists("people"), other.table("global_temp.shared").count())

report_failure(lambda: users.select("salary").show())
report_failure(lambda: spark.sql("SELEC 1"))
report_failure(lambda: users.select(users.id / 0).collect())
report_failure(lambda: users.select(F.udf(len)("name")).collect())
report_failure(lambda: users.rdd)

endless = spark.range(10**15).filter("id % 7 = 9").groupBy().count()
waiter = threading.Thread(target=report_failure, args=[endless.collect])
waiter.start()
while not spark.interruptAll():
    time.sleep(0.05)
waiter.join()
