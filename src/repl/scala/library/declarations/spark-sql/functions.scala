package org.apache.spark.sql

import org.apache.spark.sql.api.java._
import org.apache.spark.sql.expressions.{Aggregator, UserDefinedFunction}
import org.apache.spark.sql.types.{DataType, StructType}
import scala.reflect.runtime.universe.TypeTag

object functions {
  /** A column that always holds this value, which may be a collection or a case class. */
  def typedLit[T: TypeTag](literal: T): Column
  def typedlit[T: TypeTag](literal: T): Column
  /** Marks a Dataset as small, as a hint for joins. */
  def broadcast[U](df: Dataset[U]): Dataset[U]
  /** Makes an Aggregator usable on a DataFrame's columns and in SQL. */
  def udaf[IN: TypeTag, BUF, OUT](agg: Aggregator[IN, BUF, OUT]): UserDefinedFunction
  def udaf[IN, BUF, OUT](agg: Aggregator[IN, BUF, OUT], inputEncoder: Encoder[IN]): UserDefinedFunction
  /** Makes a Scala function usable on columns. */
  def udf[RT: TypeTag](f: () => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag](f: A1 => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag](f: (A1, A2) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag](f: (A1, A2, A3) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag](f: (A1, A2, A3, A4) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag](f: (A1, A2, A3, A4, A5) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag](f: (A1, A2, A3, A4, A5, A6) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7, A8) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7, A8, A9) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag, A10: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7, A8, A9, A10) => RT): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF0[_], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF1[_, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF2[_, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF3[_, _, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF4[_, _, _, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF5[_, _, _, _, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF6[_, _, _, _, _, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF7[_, _, _, _, _, _, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF8[_, _, _, _, _, _, _, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF9[_, _, _, _, _, _, _, _, _, _], returnType: DataType): UserDefinedFunction
  @js("javaUdf") def udf(f: UDF10[_, _, _, _, _, _, _, _, _, _, _], returnType: DataType): UserDefinedFunction
  @js("untypedUdf") def udf(f: AnyRef, dataType: DataType): UserDefinedFunction

  def abs(e: Column): Column
  def acos(e: Column): Column
  def acos(columnName: String): Column
  def acosh(e: Column): Column
  def acosh(columnName: String): Column
  def add_months(startDate: Column, numMonths: Int): Column
  def add_months(startDate: Column, numMonths: Column): Column
  def aes_decrypt(input: Column, key: Column, mode: Column, padding: Column, aad: Column): Column
  def aes_decrypt(input: Column, key: Column, mode: Column, padding: Column): Column
  def aes_decrypt(input: Column, key: Column, mode: Column): Column
  def aes_decrypt(input: Column, key: Column): Column
  def aes_encrypt(input: Column, key: Column, mode: Column, padding: Column, iv: Column, aad: Column): Column
  def aes_encrypt(input: Column, key: Column, mode: Column, padding: Column, iv: Column): Column
  def aes_encrypt(input: Column, key: Column, mode: Column, padding: Column): Column
  def aes_encrypt(input: Column, key: Column, mode: Column): Column
  def aes_encrypt(input: Column, key: Column): Column
  def aggregate(expr: Column, initialValue: Column, merge: (Column, Column) => Column, finish: Column => Column): Column
  def aggregate(expr: Column, initialValue: Column, merge: (Column, Column) => Column): Column
  def any(e: Column): Column
  def any_value(e: Column): Column
  def any_value(e: Column, ignoreNulls: Column): Column
  def approx_count_distinct(e: Column): Column
  def approx_count_distinct(columnName: String): Column
  def approx_count_distinct(e: Column, rsd: Double): Column
  def approx_count_distinct(columnName: String, rsd: Double): Column
  def approx_percentile(e: Column, percentage: Column, accuracy: Column): Column
  def approxCountDistinct(e: Column): Column
  def approxCountDistinct(columnName: String): Column
  def approxCountDistinct(e: Column, rsd: Double): Column
  def approxCountDistinct(columnName: String, rsd: Double): Column
  def array(cols: Column*): Column
  def array(colName: String, colNames: String*): Column
  def array_agg(e: Column): Column
  def array_append(column: Column, element: Any): Column
  def array_compact(column: Column): Column
  def array_contains(column: Column, value: Any): Column
  def array_distinct(e: Column): Column
  def array_except(col1: Column, col2: Column): Column
  def array_insert(arr: Column, pos: Column, value: Column): Column
  def array_intersect(col1: Column, col2: Column): Column
  def array_join(column: Column, delimiter: String, nullReplacement: String): Column
  def array_join(column: Column, delimiter: String): Column
  def array_max(e: Column): Column
  def array_min(e: Column): Column
  def array_position(column: Column, value: Any): Column
  def array_prepend(column: Column, element: Any): Column
  def array_remove(column: Column, element: Any): Column
  def array_repeat(left: Column, right: Column): Column
  def array_repeat(e: Column, count: Int): Column
  def array_size(e: Column): Column
  def array_sort(e: Column): Column
  def array_sort(e: Column, comparator: (Column, Column) => Column): Column
  def array_union(col1: Column, col2: Column): Column
  def arrays_overlap(a1: Column, a2: Column): Column
  def arrays_zip(e: Column*): Column
  /** Sorts by the named column, upwards. */
  def asc(columnName: String): Column
  def asc_nulls_first(columnName: String): Column
  def asc_nulls_last(columnName: String): Column
  def ascii(e: Column): Column
  def asin(e: Column): Column
  def asin(columnName: String): Column
  def asinh(e: Column): Column
  def asinh(columnName: String): Column
  def assert_true(c: Column): Column
  def assert_true(c: Column, e: Column): Column
  def atan(e: Column): Column
  def atan(columnName: String): Column
  def atan2(y: Column, x: Column): Column
  def atan2(y: Column, xName: String): Column
  def atan2(yName: String, x: Column): Column
  def atan2(yName: String, xName: String): Column
  def atan2(y: Column, xValue: Double): Column
  def atan2(yName: String, xValue: Double): Column
  def atan2(yValue: Double, x: Column): Column
  def atan2(yValue: Double, xName: String): Column
  def atanh(e: Column): Column
  def atanh(columnName: String): Column
  def avg(e: Column): Column
  def avg(columnName: String): Column
  def base64(e: Column): Column
  def bin(e: Column): Column
  def bin(columnName: String): Column
  def bit_and(e: Column): Column
  def bit_count(e: Column): Column
  def bit_get(e: Column, pos: Column): Column
  def bit_length(e: Column): Column
  def bit_or(e: Column): Column
  def bit_xor(e: Column): Column
  def bitmap_and_agg(col: Column): Column
  def bitmap_bit_position(col: Column): Column
  def bitmap_bucket_number(col: Column): Column
  def bitmap_construct_agg(col: Column): Column
  def bitmap_count(col: Column): Column
  def bitmap_or_agg(col: Column): Column
  def bitwise_not(e: Column): Column
  def bitwiseNOT(e: Column): Column
  def bool_and(e: Column): Column
  def bool_or(e: Column): Column
  def bround(e: Column): Column
  def bround(e: Column, scale: Int): Column
  def bround(e: Column, scale: Column): Column
  def btrim(str: Column): Column
  def btrim(str: Column, trim: Column): Column
  def call_function(funcName: String, cols: Column*): Column
  def call_udf(udfName: String, cols: Column*): Column
  def callUDF(udfName: String, cols: Column*): Column
  def cardinality(e: Column): Column
  def cbrt(e: Column): Column
  def cbrt(columnName: String): Column
  def ceil(e: Column, scale: Column): Column
  def ceil(e: Column): Column
  def ceil(columnName: String): Column
  def ceiling(e: Column, scale: Column): Column
  def ceiling(e: Column): Column
  def char(n: Column): Column
  def char_length(str: Column): Column
  def character_length(str: Column): Column
  def chr(n: Column): Column
  def coalesce(e: Column*): Column
  /** The column of that name. */
  def col(colName: String): Column
  def collect_list(e: Column): Column
  def collect_list(columnName: String): Column
  def collect_set(e: Column): Column
  def collect_set(columnName: String): Column
  def collect_union(e: Column): Column
  def collect_union(columnName: String): Column
  def column(colName: String): Column
  def concat(exprs: Column*): Column
  def concat_ws(sep: String, exprs: Column*): Column
  def contains(left: Column, right: Column): Column
  def conv(num: Column, fromBase: Int, toBase: Int): Column
  def convert_timezone(sourceTz: Column, targetTz: Column, sourceTs: Column): Column
  def convert_timezone(targetTz: Column, sourceTs: Column): Column
  def corr(column1: Column, column2: Column): Column
  def corr(columnName1: String, columnName2: String): Column
  def cos(e: Column): Column
  def cos(columnName: String): Column
  def cosh(e: Column): Column
  def cosh(columnName: String): Column
  def cot(e: Column): Column
  def count(e: Column): Column
  @js("countNamed") def count(columnName: String): TypedColumn[Any, Long]
  def count_distinct(expr: Column, exprs: Column*): Column
  def count_if(e: Column): Column
  /** The number of distinct values. */
  def countDistinct(expr: Column, exprs: Column*): Column
  def countDistinct(columnName: String, columnNames: String*): Column
  def counter_diff(value: Column): Column
  def counter_diff(value: Column, startTime: Column): Column
  def covar_pop(column1: Column, column2: Column): Column
  def covar_pop(columnName1: String, columnName2: String): Column
  def covar_samp(column1: Column, column2: Column): Column
  def covar_samp(columnName1: String, columnName2: String): Column
  def crc32(e: Column): Column
  def csc(e: Column): Column
  def cume_dist(): Column
  def curdate(): Column
  def current_catalog(): Column
  def current_database(): Column
  def current_date(): Column
  def current_schema(): Column
  def current_timestamp(): Column
  def current_timezone(): Column
  def current_user(): Column
  def date_add(start: Column, days: Int): Column
  def date_add(start: Column, days: Column): Column
  def date_diff(end: Column, start: Column): Column
  def date_format(dateExpr: Column, format: String): Column
  def date_from_unix_date(days: Column): Column
  def date_part(field: Column, source: Column): Column
  def date_sub(start: Column, days: Int): Column
  def date_sub(start: Column, days: Column): Column
  def date_trunc(format: String, timestamp: Column): Column
  def dateadd(start: Column, days: Column): Column
  def datediff(end: Column, start: Column): Column
  def datepart(field: Column, source: Column): Column
  def day(e: Column): Column
  def dayname(timeExp: Column): Column
  def dayofmonth(e: Column): Column
  def dayofweek(e: Column): Column
  def dayofyear(e: Column): Column
  def decode(value: Column, charset: String): Column
  def degrees(e: Column): Column
  def degrees(columnName: String): Column
  def dense_rank(): Column
  /** Sorts by the named column, downwards. */
  def desc(columnName: String): Column
  def desc_nulls_first(columnName: String): Column
  def desc_nulls_last(columnName: String): Column
  def e(): Column
  def element_at(column: Column, value: Any): Column
  def elt(inputs: Column*): Column
  def encode(value: Column, charset: String): Column
  def endswith(str: Column, suffix: Column): Column
  def equal_null(col1: Column, col2: Column): Column
  def every(e: Column): Column
  def exists(column: Column, f: Column => Column): Column
  def exp(e: Column): Column
  def exp(columnName: String): Column
  def explode(e: Column): Column
  def explode_outer(e: Column): Column
  def expm1(e: Column): Column
  def expm1(columnName: String): Column
  /** A column written in SQL. */
  def expr(expr: String): Column
  def extract(field: Column, source: Column): Column
  def factorial(e: Column): Column
  def filter(column: Column, f: Column => Column): Column
  @js("filterIndexed") def filter(column: Column, f: (Column, Column) => Column): Column
  def find_in_set(str: Column, strArray: Column): Column
  def first(e: Column, ignoreNulls: Boolean): Column
  def first(columnName: String, ignoreNulls: Boolean): Column
  def first(e: Column): Column
  def first(columnName: String): Column
  def first_value(e: Column): Column
  def first_value(e: Column, ignoreNulls: Column): Column
  def flatten(e: Column): Column
  def floor(e: Column, scale: Column): Column
  def floor(e: Column): Column
  def floor(columnName: String): Column
  def forall(column: Column, f: Column => Column): Column
  def format_number(x: Column, d: Int): Column
  def format_string(format: String, arguments: Column*): Column
  def from_base32(e: Column): Column
  def from_csv(e: Column, schema: StructType, options: Map[String, String]): Column
  def from_csv(e: Column, schema: Column, options: java.util.Map[String, String]): Column
  def from_json(e: Column, schema: StructType, options: Map[String, String]): Column
  def from_json(e: Column, schema: DataType, options: Map[String, String]): Column
  def from_json(e: Column, schema: StructType, options: java.util.Map[String, String]): Column
  def from_json(e: Column, schema: DataType, options: java.util.Map[String, String]): Column
  def from_json(e: Column, schema: StructType): Column
  def from_json(e: Column, schema: DataType): Column
  def from_json(e: Column, schema: String, options: java.util.Map[String, String]): Column
  def from_json(e: Column, schema: String, options: Map[String, String]): Column
  def from_json(e: Column, schema: Column): Column
  def from_json(e: Column, schema: Column, options: java.util.Map[String, String]): Column
  def from_unixtime(ut: Column): Column
  def from_unixtime(ut: Column, f: String): Column
  def from_utc_timestamp(ts: Column, tz: String): Column
  def from_utc_timestamp(ts: Column, tz: Column): Column
  def from_xml(e: Column, schema: StructType, options: java.util.Map[String, String]): Column
  def from_xml(e: Column, schema: String, options: java.util.Map[String, String]): Column
  def from_xml(e: Column, schema: Column): Column
  def from_xml(e: Column, schema: Column, options: java.util.Map[String, String]): Column
  def from_xml(e: Column, schema: StructType): Column
  def get(column: Column, index: Column): Column
  def get_json_object(e: Column, path: String): Column
  def getbit(e: Column, pos: Column): Column
  def greatest(exprs: Column*): Column
  def greatest(columnName: String, columnNames: String*): Column
  def grouping(e: Column): Column
  def grouping(columnName: String): Column
  def grouping_id(cols: Column*): Column
  def grouping_id(colName: String, colNames: String*): Column
  def hash(cols: Column*): Column
  def hex(column: Column): Column
  def histogram_numeric(e: Column, nBins: Column): Column
  def hmac(key: Column, message: Column, algorithm: Column): Column
  def hmac(key: Column, message: Column): Column
  def hour(e: Column): Column
  def hypot(l: Column, r: Column): Column
  def hypot(l: Column, rightName: String): Column
  def hypot(leftName: String, r: Column): Column
  def hypot(leftName: String, rightName: String): Column
  def hypot(l: Column, r: Double): Column
  def hypot(leftName: String, r: Double): Column
  def hypot(l: Double, r: Column): Column
  def hypot(l: Double, rightName: String): Column
  def ifnull(col1: Column, col2: Column): Column
  def ilike(str: Column, pattern: Column, escapeChar: Column): Column
  def ilike(str: Column, pattern: Column): Column
  def initcap(e: Column): Column
  def inline(e: Column): Column
  def inline_outer(e: Column): Column
  def input_file_block_length(): Column
  def input_file_block_start(): Column
  def input_file_name(): Column
  def instr(str: Column, substring: String): Column
  def instr(str: Column, substring: Column): Column
  def instr(str: Column, substring: Column, start: Int): Column
  def instr(str: Column, substring: Column, start: Column): Column
  def instr(str: Column, substring: Column, start: Int, occurrence: Int): Column
  def instr(str: Column, substring: Column, start: Column, occurrence: Column): Column
  def is_valid_utf8(str: Column): Column
  def isnan(e: Column): Column
  def isnotnull(col: Column): Column
  def isnull(e: Column): Column
  def jaro_winkler_similarity(l: Column, r: Column): Column
  def json_array_length(e: Column): Column
  def json_object_keys(e: Column): Column
  def json_tuple(json: Column, fields: String*): Column
  def kurtosis(e: Column): Column
  def kurtosis(columnName: String): Column
  def lag(e: Column, offset: Int): Column
  def lag(columnName: String, offset: Int): Column
  def lag(columnName: String, offset: Int, defaultValue: Any): Column
  def lag(e: Column, offset: Int, defaultValue: Any): Column
  def lag(e: Column, offset: Int, defaultValue: Any, ignoreNulls: Boolean): Column
  def last(e: Column, ignoreNulls: Boolean): Column
  def last(columnName: String, ignoreNulls: Boolean): Column
  def last(e: Column): Column
  def last(columnName: String): Column
  def last_day(e: Column): Column
  def last_value(e: Column): Column
  def last_value(e: Column, ignoreNulls: Column): Column
  def lcase(str: Column): Column
  def lead(columnName: String, offset: Int): Column
  def lead(e: Column, offset: Int): Column
  def lead(columnName: String, offset: Int, defaultValue: Any): Column
  def lead(e: Column, offset: Int, defaultValue: Any): Column
  def lead(e: Column, offset: Int, defaultValue: Any, ignoreNulls: Boolean): Column
  def least(exprs: Column*): Column
  def least(columnName: String, columnNames: String*): Column
  def left(str: Column, len: Column): Column
  def len(e: Column): Column
  def length(e: Column): Column
  def levenshtein(l: Column, r: Column, threshold: Int): Column
  def levenshtein(l: Column, r: Column): Column
  def like(str: Column, pattern: Column, escapeChar: Column): Column
  def like(str: Column, pattern: Column): Column
  def listagg(e: Column): Column
  def listagg(e: Column, delimiter: Column): Column
  def listagg_distinct(e: Column): Column
  def listagg_distinct(e: Column, delimiter: Column): Column
  /** A column that always holds this value. */
  def lit(literal: Any): Column
  def ln(e: Column): Column
  def localtimestamp(): Column
  def locate(substr: String, str: Column): Column
  def locate(substr: String, str: Column, pos: Int): Column
  def log(e: Column): Column
  def log(columnName: String): Column
  @js("logBase") def log(base: Double, a: Column): Column
  @js("logBase") def log(base: Double, columnName: String): Column
  def log10(e: Column): Column
  def log10(columnName: String): Column
  def log1p(e: Column): Column
  def log1p(columnName: String): Column
  def log2(expr: Column): Column
  def log2(columnName: String): Column
  def lower(e: Column): Column
  def lpad(str: Column, len: Int, pad: String): Column
  def lpad(str: Column, len: Int, pad: Array[Byte]): Column
  def lpad(str: Column, len: Column, pad: Column): Column
  def ltrim(e: Column): Column
  def ltrim(e: Column, trimString: String): Column
  def ltrim(e: Column, trim: Column): Column
  def make_date(year: Column, month: Column, day: Column): Column
  def make_dt_interval(days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_dt_interval(days: Column, hours: Column, mins: Column): Column
  def make_dt_interval(days: Column, hours: Column): Column
  def make_dt_interval(days: Column): Column
  def make_dt_interval(): Column
  def make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column, mins: Column): Column
  def make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column): Column
  def make_interval(years: Column, months: Column, weeks: Column, days: Column): Column
  def make_interval(years: Column, months: Column, weeks: Column): Column
  def make_interval(years: Column, months: Column): Column
  def make_interval(years: Column): Column
  def make_interval(): Column
  def make_timestamp(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column, timezone: Column): Column
  def make_timestamp(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_timestamp(date: Column, time: Column, timezone: Column): Column
  def make_timestamp(date: Column, time: Column): Column
  def make_timestamp_ltz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column, timezone: Column): Column
  def make_timestamp_ltz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_timestamp_ntz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_timestamp_ntz(date: Column, time: Column): Column
  def make_valid_utf8(str: Column): Column
  def make_ym_interval(years: Column, months: Column): Column
  def make_ym_interval(years: Column): Column
  def make_ym_interval(): Column
  def map(cols: Column*): Column
  def map_concat(cols: Column*): Column
  def map_contains_key(column: Column, key: Any): Column
  def map_entries(e: Column): Column
  def map_filter(expr: Column, f: (Column, Column) => Column): Column
  def map_from_arrays(keys: Column, values: Column): Column
  def map_from_entries(e: Column): Column
  def map_keys(e: Column): Column
  def map_values(e: Column): Column
  def map_zip_with(left: Column, right: Column, f: (Column, Column, Column) => Column): Column
  def mask(input: Column): Column
  def mask(input: Column, upperChar: Column): Column
  def mask(input: Column, upperChar: Column, lowerChar: Column): Column
  def mask(input: Column, upperChar: Column, lowerChar: Column, digitChar: Column): Column
  def mask(input: Column, upperChar: Column, lowerChar: Column, digitChar: Column, otherChar: Column): Column
  def max(e: Column): Column
  def max(columnName: String): Column
  def max_by(e: Column, ord: Column): Column
  def max_by(e: Column, ord: Column, k: Int): Column
  def max_by(e: Column, ord: Column, k: Column): Column
  def md5(e: Column): Column
  def mean(e: Column): Column
  def mean(columnName: String): Column
  def median(e: Column): Column
  def min(e: Column): Column
  def min(columnName: String): Column
  def min_by(e: Column, ord: Column): Column
  def min_by(e: Column, ord: Column, k: Int): Column
  def min_by(e: Column, ord: Column, k: Column): Column
  def minute(e: Column): Column
  def mode(e: Column): Column
  def mode(e: Column, deterministic: Boolean): Column
  def monotonically_increasing_id(): Column
  def monotonicallyIncreasingId(): Column
  def month(e: Column): Column
  def monthname(timeExp: Column): Column
  def months_between(end: Column, start: Column): Column
  def months_between(end: Column, start: Column, roundOff: Boolean): Column
  def named_struct(cols: Column*): Column
  def nanvl(col1: Column, col2: Column): Column
  def negate(e: Column): Column
  def negative(e: Column): Column
  def next_day(date: Column, dayOfWeek: String): Column
  def next_day(date: Column, dayOfWeek: Column): Column
  def not(e: Column): Column
  def now(): Column
  def nth_value(e: Column, offset: Int, ignoreNulls: Boolean): Column
  def nth_value(e: Column, offset: Int): Column
  def ntile(n: Int): Column
  def nullif(col1: Column, col2: Column): Column
  def nullifzero(col: Column): Column
  def nvl(col1: Column, col2: Column): Column
  def nvl2(col1: Column, col2: Column, col3: Column): Column
  def octet_length(e: Column): Column
  def overlay(src: Column, replace: Column, pos: Column, len: Column): Column
  def overlay(src: Column, replace: Column, pos: Column): Column
  def parse_url(url: Column, partToExtract: Column, key: Column): Column
  def parse_url(url: Column, partToExtract: Column): Column
  def percent_rank(): Column
  def percentile(e: Column, percentage: Column): Column
  def percentile(e: Column, percentage: Column, frequency: Column): Column
  def percentile_approx(e: Column, percentage: Column, accuracy: Column): Column
  def pi(): Column
  def pmod(dividend: Column, divisor: Column): Column
  def posexplode(e: Column): Column
  def posexplode_outer(e: Column): Column
  def position(substr: Column, str: Column, start: Column): Column
  def position(substr: Column, str: Column): Column
  def positive(e: Column): Column
  def pow(l: Column, r: Column): Column
  def pow(l: Column, rightName: String): Column
  def pow(leftName: String, r: Column): Column
  def pow(leftName: String, rightName: String): Column
  def pow(l: Column, r: Double): Column
  def pow(leftName: String, r: Double): Column
  def pow(l: Double, r: Column): Column
  def pow(l: Double, rightName: String): Column
  def power(l: Column, r: Column): Column
  def printf(format: Column, arguments: Column*): Column
  def product(e: Column): Column
  def quarter(e: Column): Column
  def quote(str: Column): Column
  def radians(e: Column): Column
  def radians(columnName: String): Column
  def raise_error(c: Column): Column
  def rand(seed: Long): Column
  def rand(): Column
  def randn(seed: Long): Column
  def randn(): Column
  def random(seed: Column): Column
  def random(): Column
  def randstr(length: Column): Column
  def randstr(length: Column, seed: Column): Column
  def rank(): Column
  def reduce(expr: Column, initialValue: Column, merge: (Column, Column) => Column, finish: Column => Column): Column
  def reduce(expr: Column, initialValue: Column, merge: (Column, Column) => Column): Column
  def regexp(str: Column, regexp: Column): Column
  def regexp_count(str: Column, regexp: Column): Column
  def regexp_extract(e: Column, exp: String, groupIdx: Int): Column
  def regexp_extract_all(str: Column, regexp: Column): Column
  def regexp_extract_all(str: Column, regexp: Column, idx: Column): Column
  def regexp_instr(str: Column, regexp: Column): Column
  def regexp_instr(str: Column, regexp: Column, idx: Column): Column
  def regexp_like(str: Column, regexp: Column): Column
  def regexp_replace(e: Column, pattern: String, replacement: String): Column
  def regexp_replace(e: Column, pattern: String, replacement: String, pos: Int): Column
  def regexp_replace(e: Column, pattern: Column, replacement: Column): Column
  def regexp_replace(e: Column, pattern: Column, replacement: Column, pos: Column): Column
  def regexp_substr(str: Column, regexp: Column): Column
  def regr_avgx(y: Column, x: Column): Column
  def regr_avgy(y: Column, x: Column): Column
  def regr_count(y: Column, x: Column): Column
  def regr_intercept(y: Column, x: Column): Column
  def regr_r2(y: Column, x: Column): Column
  def regr_slope(y: Column, x: Column): Column
  def regr_sxx(y: Column, x: Column): Column
  def regr_sxy(y: Column, x: Column): Column
  def regr_syy(y: Column, x: Column): Column
  def repeat(str: Column, n: Int): Column
  def repeat(str: Column, n: Column): Column
  def replace(src: Column, search: Column, replace: Column): Column
  def replace(src: Column, search: Column): Column
  def reverse(e: Column): Column
  def right(str: Column, len: Column): Column
  def rint(e: Column): Column
  def rint(columnName: String): Column
  def rlike(str: Column, regexp: Column): Column
  def round(e: Column): Column
  def round(e: Column, scale: Int): Column
  def round(e: Column, scale: Column): Column
  def row_number(): Column
  def rpad(str: Column, len: Int, pad: String): Column
  def rpad(str: Column, len: Int, pad: Array[Byte]): Column
  def rpad(str: Column, len: Column, pad: Column): Column
  def rtrim(e: Column): Column
  def rtrim(e: Column, trimString: String): Column
  def rtrim(e: Column, trim: Column): Column
  def schema_of_csv(csv: String): Column
  def schema_of_csv(csv: Column): Column
  def schema_of_csv(csv: Column, options: java.util.Map[String, String]): Column
  def schema_of_json(json: String): Column
  def schema_of_json(json: Column): Column
  def schema_of_json(json: Column, options: java.util.Map[String, String]): Column
  def schema_of_xml(xml: String): Column
  def schema_of_xml(xml: Column): Column
  def schema_of_xml(xml: Column, options: java.util.Map[String, String]): Column
  def sec(e: Column): Column
  def second(e: Column): Column
  def sentences(string: Column, language: Column, country: Column): Column
  def sentences(string: Column, language: Column): Column
  def sentences(string: Column): Column
  def sequence(start: Column, stop: Column, step: Column): Column
  def sequence(start: Column, stop: Column): Column
  def session_user(): Column
  def session_window(timeColumn: Column, gapDuration: String): Column
  def session_window(timeColumn: Column, gapDuration: Column): Column
  def sha(col: Column): Column
  def sha1(e: Column): Column
  def sha2(e: Column, numBits: Int): Column
  def shiftLeft(e: Column, numBits: Int): Column
  def shiftleft(e: Column, numBits: Int): Column
  def shiftRight(e: Column, numBits: Int): Column
  def shiftright(e: Column, numBits: Int): Column
  def shiftRightUnsigned(e: Column, numBits: Int): Column
  def shiftrightunsigned(e: Column, numBits: Int): Column
  def shuffle(e: Column): Column
  def shuffle(e: Column, seed: Column): Column
  def sign(e: Column): Column
  def signum(e: Column): Column
  def signum(columnName: String): Column
  def sin(e: Column): Column
  def sin(columnName: String): Column
  def sinh(e: Column): Column
  def sinh(columnName: String): Column
  def size(e: Column): Column
  def skewness(e: Column): Column
  def skewness(columnName: String): Column
  def slice(x: Column, start: Int, length: Int): Column
  def slice(x: Column, start: Column, length: Column): Column
  def some(e: Column): Column
  def sort_array(e: Column): Column
  def sort_array(e: Column, asc: Boolean): Column
  def soundex(e: Column): Column
  def spark_partition_id(): Column
  def split(str: Column, pattern: String): Column
  def split(str: Column, pattern: Column): Column
  def split(str: Column, pattern: String, limit: Int): Column
  def split(str: Column, pattern: Column, limit: Column): Column
  def split_part(str: Column, delimiter: Column, partNum: Column): Column
  def sqrt(e: Column): Column
  def sqrt(colName: String): Column
  def stack(cols: Column*): Column
  def startswith(str: Column, prefix: Column): Column
  def std(e: Column): Column
  def stddev(e: Column): Column
  def stddev(columnName: String): Column
  def stddev_pop(e: Column): Column
  def stddev_pop(columnName: String): Column
  def stddev_samp(e: Column): Column
  def stddev_samp(columnName: String): Column
  def str_to_map(text: Column, pairDelim: Column, keyValueDelim: Column): Column
  def str_to_map(text: Column, pairDelim: Column): Column
  def str_to_map(text: Column): Column
  def string_agg(e: Column): Column
  def string_agg(e: Column, delimiter: Column): Column
  def string_agg_distinct(e: Column): Column
  def string_agg_distinct(e: Column, delimiter: Column): Column
  def struct(cols: Column*): Column
  def struct(colName: String, colNames: String*): Column
  def substr(str: Column, pos: Column, len: Column): Column
  def substr(str: Column, pos: Column): Column
  def substring(str: Column, pos: Int, len: Int): Column
  def substring(str: Column, pos: Column, len: Column): Column
  def substring_index(str: Column, delim: String, count: Int): Column
  def sum(e: Column): Column
  def sum(columnName: String): Column
  def sum_distinct(e: Column): Column
  def sumDistinct(e: Column): Column
  def sumDistinct(columnName: String): Column
  def tan(e: Column): Column
  def tan(columnName: String): Column
  def tanh(e: Column): Column
  def tanh(columnName: String): Column
  def time_bucket(bucketSize: Column, ts: Column): Column
  def time_bucket(bucketSize: Column, ts: Column, origin: Column): Column
  def timestamp_add(unit: String, quantity: Column, ts: Column): Column
  def timestamp_diff(unit: String, start: Column, end: Column): Column
  def timestamp_micros(e: Column): Column
  def timestamp_millis(e: Column): Column
  def timestamp_seconds(e: Column): Column
  def to_base32(e: Column): Column
  def to_binary(e: Column, f: Column): Column
  def to_binary(e: Column): Column
  def to_char(e: Column, format: Column): Column
  def to_csv(e: Column, options: java.util.Map[String, String]): Column
  def to_csv(e: Column): Column
  def to_date(e: Column): Column
  def to_date(e: Column, fmt: String): Column
  def to_json(e: Column, options: Map[String, String]): Column
  def to_json(e: Column, options: java.util.Map[String, String]): Column
  def to_json(e: Column): Column
  def to_number(e: Column, format: Column): Column
  def to_timestamp(s: Column): Column
  def to_timestamp(s: Column, fmt: String): Column
  def to_timestamp_ltz(timestamp: Column, format: Column): Column
  def to_timestamp_ltz(timestamp: Column): Column
  def to_timestamp_ntz(timestamp: Column, format: Column): Column
  def to_timestamp_ntz(timestamp: Column): Column
  def to_unix_timestamp(timeExp: Column, format: Column): Column
  def to_unix_timestamp(timeExp: Column): Column
  def to_utc_timestamp(ts: Column, tz: String): Column
  def to_utc_timestamp(ts: Column, tz: Column): Column
  def to_varchar(e: Column, format: Column): Column
  def to_xml(e: Column, options: java.util.Map[String, String]): Column
  def to_xml(e: Column): Column
  def toDegrees(e: Column): Column
  def toDegrees(columnName: String): Column
  def toRadians(e: Column): Column
  def toRadians(columnName: String): Column
  def transform(column: Column, f: Column => Column): Column
  @js("transformIndexed") def transform(column: Column, f: (Column, Column) => Column): Column
  def transform_keys(expr: Column, f: (Column, Column) => Column): Column
  def transform_values(expr: Column, f: (Column, Column) => Column): Column
  def translate(src: Column, matchingString: String, replaceString: String): Column
  def trim(e: Column): Column
  def trim(e: Column, trimString: String): Column
  def trim(e: Column, trim: Column): Column
  def trunc(date: Column, format: String): Column
  def try_add(left: Column, right: Column): Column
  def try_aes_decrypt(input: Column, key: Column, mode: Column, padding: Column, aad: Column): Column
  def try_aes_decrypt(input: Column, key: Column, mode: Column, padding: Column): Column
  def try_aes_decrypt(input: Column, key: Column, mode: Column): Column
  def try_aes_decrypt(input: Column, key: Column): Column
  def try_avg(e: Column): Column
  def try_divide(left: Column, right: Column): Column
  def try_element_at(column: Column, value: Column): Column
  def try_make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def try_make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column, mins: Column): Column
  def try_make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column): Column
  def try_make_interval(years: Column, months: Column, weeks: Column, days: Column): Column
  def try_make_interval(years: Column, months: Column, weeks: Column): Column
  def try_make_interval(years: Column, months: Column): Column
  def try_make_interval(years: Column): Column
  def try_make_timestamp(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column, timezone: Column): Column
  def try_make_timestamp(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def try_make_timestamp(date: Column, time: Column, timezone: Column): Column
  def try_make_timestamp(date: Column, time: Column): Column
  def try_make_timestamp_ltz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column, timezone: Column): Column
  def try_make_timestamp_ltz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def try_make_timestamp_ntz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def try_make_timestamp_ntz(date: Column, time: Column): Column
  def try_mod(left: Column, right: Column): Column
  def try_multiply(left: Column, right: Column): Column
  def try_parse_url(url: Column, partToExtract: Column, key: Column): Column
  def try_parse_url(url: Column, partToExtract: Column): Column
  def try_subtract(left: Column, right: Column): Column
  def try_sum(e: Column): Column
  def try_to_binary(e: Column, f: Column): Column
  def try_to_binary(e: Column): Column
  def try_to_date(e: Column): Column
  def try_to_date(e: Column, fmt: String): Column
  def try_to_number(e: Column, format: Column): Column
  def try_to_timestamp(s: Column, format: Column): Column
  def try_to_timestamp(s: Column): Column
  def try_url_decode(str: Column): Column
  def try_validate_utf8(str: Column): Column
  def typeof(col: Column): Column
  def ucase(str: Column): Column
  def unbase64(e: Column): Column
  def unhex(column: Column): Column
  def uniform(min: Column, max: Column): Column
  def uniform(min: Column, max: Column, seed: Column): Column
  def unix_date(e: Column): Column
  def unix_micros(e: Column): Column
  def unix_millis(e: Column): Column
  def unix_seconds(e: Column): Column
  def unix_timestamp(): Column
  def unix_timestamp(s: Column): Column
  def unix_timestamp(s: Column, p: String): Column
  def upper(e: Column): Column
  def url_decode(str: Column): Column
  def url_encode(str: Column): Column
  def user(): Column
  def uuid(): Column
  def uuid(seed: Column): Column
  def validate_utf8(str: Column): Column
  def var_pop(e: Column): Column
  def var_pop(columnName: String): Column
  def var_samp(e: Column): Column
  def var_samp(columnName: String): Column
  def variance(e: Column): Column
  def variance(columnName: String): Column
  def vector_avg(col: Column): Column
  def vector_cosine_similarity(left: Column, right: Column): Column
  def vector_inner_product(left: Column, right: Column): Column
  def vector_l2_distance(left: Column, right: Column): Column
  def vector_norm(vector: Column, degree: Column): Column
  def vector_norm(vector: Column): Column
  def vector_normalize(vector: Column, degree: Column): Column
  def vector_normalize(vector: Column): Column
  def vector_sum(col: Column): Column
  def version(): Column
  def weekday(e: Column): Column
  def weekofyear(e: Column): Column
  /** The value where the condition holds; chain more when() and otherwise(). */
  def when(condition: Column, value: Any): Column
  def width_bucket(v: Column, min: Column, max: Column, numBucket: Column): Column
  def window(timeColumn: Column, windowDuration: String, slideDuration: String, startTime: String): Column
  def window(timeColumn: Column, windowDuration: String, slideDuration: String): Column
  def window(timeColumn: Column, windowDuration: String): Column
  def window_time(windowColumn: Column): Column
  def xpath(xml: Column, path: Column): Column
  def xpath_boolean(xml: Column, path: Column): Column
  def xpath_double(xml: Column, path: Column): Column
  def xpath_float(xml: Column, path: Column): Column
  def xpath_int(xml: Column, path: Column): Column
  def xpath_long(xml: Column, path: Column): Column
  def xpath_number(xml: Column, path: Column): Column
  def xpath_short(xml: Column, path: Column): Column
  def xpath_string(xml: Column, path: Column): Column
  def xxhash64(cols: Column*): Column
  def year(e: Column): Column
  def zeroifnull(col: Column): Column
  def zip_with(left: Column, right: Column, f: (Column, Column) => Column): Column

  @missing def bucket
  @missing def collate
  @missing def collation
  @missing def count_min_sketch
  @missing def current_path
  @missing def current_time
  @missing def days
  @missing def hll_sketch_agg
  @missing def hll_sketch_estimate
  @missing def hll_union
  @missing def hll_union_agg
  @missing def hours
  @missing def is_valid_variant
  @missing def is_variant_null
  @missing def java_method
  @missing def kll_merge_agg_bigint
  @missing def kll_merge_agg_double
  @missing def kll_merge_agg_float
  @missing def kll_sketch_agg_bigint
  @missing def kll_sketch_agg_double
  @missing def kll_sketch_agg_float
  @missing def kll_sketch_get_n_bigint
  @missing def kll_sketch_get_n_double
  @missing def kll_sketch_get_n_float
  @missing def kll_sketch_get_quantile_bigint
  @missing def kll_sketch_get_quantile_double
  @missing def kll_sketch_get_quantile_float
  @missing def kll_sketch_get_rank_bigint
  @missing def kll_sketch_get_rank_double
  @missing def kll_sketch_get_rank_float
  @missing def kll_sketch_merge_bigint
  @missing def kll_sketch_merge_double
  @missing def kll_sketch_merge_float
  @missing def kll_sketch_to_string_bigint
  @missing def kll_sketch_to_string_double
  @missing def kll_sketch_to_string_float
  @missing def make_time
  @missing def months
  @missing def parse_json
  @missing def reflect
  @missing def schema_of_variant
  @missing def schema_of_variant_agg
  @missing def st_asbinary
  @missing def st_geogfromwkb
  @missing def st_geomfromwkb
  @missing def st_setsrid
  @missing def st_srid
  @missing def theta_difference
  @missing def theta_intersection
  @missing def theta_intersection_agg
  @missing def theta_sketch_agg
  @missing def theta_sketch_estimate
  @missing def theta_union
  @missing def theta_union_agg
  @missing def time_diff
  @missing def time_from_micros
  @missing def time_from_millis
  @missing def time_from_seconds
  @missing def time_to_micros
  @missing def time_to_millis
  @missing def time_to_seconds
  @missing def time_trunc
  @missing def timestamp_nanos
  @missing def to_time
  @missing def to_variant_object
  @missing def try_parse_json
  @missing def try_reflect
  @missing def try_to_time
  @missing def try_variant_array_append
  @missing def try_variant_get
  @missing def try_variant_insert
  @missing def try_variant_set
  @missing def tuple_difference_double
  @missing def tuple_difference_integer
  @missing def tuple_difference_theta_double
  @missing def tuple_difference_theta_integer
  @missing def tuple_intersection_agg_double
  @missing def tuple_intersection_agg_integer
  @missing def tuple_intersection_double
  @missing def tuple_intersection_integer
  @missing def tuple_intersection_theta_double
  @missing def tuple_intersection_theta_integer
  @missing def tuple_sketch_agg_double
  @missing def tuple_sketch_agg_integer
  @missing def tuple_sketch_estimate_double
  @missing def tuple_sketch_estimate_integer
  @missing def tuple_sketch_summary_double
  @missing def tuple_sketch_summary_integer
  @missing def tuple_sketch_theta_double
  @missing def tuple_sketch_theta_integer
  @missing def tuple_union_agg_double
  @missing def tuple_union_agg_integer
  @missing def tuple_union_double
  @missing def tuple_union_integer
  @missing def tuple_union_theta_double
  @missing def tuple_union_theta_integer
  @missing def unix_nanos
  @missing def unwrap_udt
  @missing def variant_array_append
  @missing def variant_delete
  @missing def variant_get
  @missing def variant_insert
  @missing def variant_set
  @missing def variant_strip_nulls
  @missing def years
}
