/**
 * Expressions by the kind of their result. `{kind}` is a hole for a value, a group of kinds or a
 * word; `{kind'}` takes the same kind as the hole before it; `f|g(…)` stands for both functions.
 */
const lines = (text) => text.trim().split(/\s*\n\s*/);

export const EXPRESSIONS = {
  boolean: lines(`
    ({simple} {COMPARISON} {simple})
    ({number} {COMPARISON} {number})
    ({any} {COMPARISON} {any'})
    ({time} {COMPARISON} {timeText})
    ({simple} IN ({simple'}, {simple}))
    ({any} NOT IN ({any'}, {any'}))
    ({number} BETWEEN {number} AND {number})
    ({boolean} AND {boolean})
    ({boolean} OR NOT {boolean})
    isnull|isnotnull|isnan({number})
    like|ilike({string}, {like})
    rlike({string}, {regex})
    rlike({string}, {REGEX})
    contains|startswith|endswith({string}, {string})
    array_contains({ints}, {small})
    arrays_overlap({array}, {array'})
    exists|forall({ints}, x -> x > {small})
    map_contains_key({map}, {string})`),
  int: lines(`
    length|bit_length|octet_length|ascii({string})
    instr|locate|levenshtein|find_in_set({string}, {string})
    regexp_count|regexp_instr({string}, {regex})
    hash({any}, {any})
    locate('a', {string}, {SCALE})
    regexp_count({string}, {REGEX})
    size|array_size({array})
    year|quarter|month|day|dayofweek|weekday|weekofyear|dayofyear|hour|minute|second({time})
    datediff({time}, {time})
    bit_count({integral})
    element_at|try_element_at|get({ints}, {small})
    aggregate({ints}, 0, (sum, x) -> sum + x)
    {map}[{string}]`),
  double: lines(`
    sin|cos|tan|cot|sec|csc|asin|acos|atan|sinh|cosh|tanh|asinh|acosh|atanh({number})
    exp|expm1|ln|log|log2|log10|log1p|sqrt|cbrt|rint|degrees|radians|signum({number})
    pow|atan2|hypot|log({number}, {number})
    months_between({time}, {time})
    months_between({date}, {date})
    nanvl({double}, {number})`),
  string: lines(`
    CAST({any} AS STRING)
    upper|lower|initcap|reverse|trim|ltrim|rtrim|soundex|base64|hex|md5|sha1|url_encode({string})
    substr({string}, {small}, {small})
    left|right|repeat({string}, {small})
    lpad|rpad({string}, {small}, {string})
    replace|translate({string}, {string}, {string})
    substring_index|split_part({string}, {string}, {small})
    overlay({string}, {string}, {small}, {small})
    concat({simple}, {string})
    concat_ws({string}, {strings}, {simple})
    regexp_replace({string}, {regex}, {string})
    regexp_extract({string}, {regex}, 0)
    regexp_replace({string}, {REGEX}, '<$0>')
    regexp_extract({string}, {REGEX}, 0)
    regexp_substr({string}, {REGEX})
    substring_index({string}, ',', {SCALE})
    date_format({time}, {PATTERN})
    format_number({number}, '#,##0.0#')
    elt({small}, {simple}, {simple})
    mask|quote|to_base32({string})
    sha2({string}, 256)
    format_number({number}, {small})
    format_string('%s %5d %.2f', {string}, {int}, {double})
    array_join({strings}, {string})
    hex|bin|chr({integral})
    conv({numeral}, {small}, {small})
    to_char({number}, {FORMAT})
    date_format({time}, {pattern})
    from_unixtime({int}, {pattern})
    dayname|monthname({time})
    get_json_object({json}, '$.a')
    to_json|to_csv(named_struct('v', {simple}))`),
  date: lines(`
    date_add|date_sub|add_months({time}, {small})
    last_day({time})
    trunc({date}, {unit})
    next_day({date}, 'Fri')
    make_date({int}, {small}, {small})
    to_date|try_to_date({timeText})
    to_date|try_to_date({timeText}, {pattern})
    to_date|try_to_date({timeText}, {PATTERN})`),
  timestamp: lines(`
    date_trunc({unit}, {time})
    from_utc_timestamp|to_utc_timestamp({time}, {zone})
    to_timestamp|try_to_timestamp({timeText}, {pattern})
    try_to_timestamp(date_format({timestamp}, {pattern}), {pattern})
    to_timestamp|try_to_timestamp({timeText}, {PATTERN})
    timestamp_seconds({number})
    timestamp_millis|timestamp_micros({int})
    make_timestamp|try_make_timestamp({int}, {small}, {small}, {small}, {small}, {decimal})
    timestampadd({UNIT}, {small}, {timestamp})`),
  ints: lines(`
    array_distinct|array_sort|sort_array|array_compact|reverse({ints})
    array_union|array_intersect|array_except|concat({ints}, {ints})
    array_append|array_prepend|array_remove({ints}, {small})
    slice|array_insert({ints}, {small}, {small})
    sequence({small}, {small})
    transform({ints}, (x, i) -> x * i + {small})
    filter({ints}, x -> x <> {small})
    zip_with({ints}, {ints}, (x, y) -> x - y)
    map_values({map})`),
  strings: lines(`
    split({string}, {regex})
    split({string}, {regex}, {small})
    regexp_extract_all({string}, {regex}, 0)
    map_keys({map})`),
  other: lines(`
    ({number} {ARITHMETIC} {number})
    ({number} {ARITHMETIC} {number})
    ({number} {ARITHMETIC} {number'})
    ({simple} {ARITHMETIC} {simple})
    ({number} {ARITHMETIC} {numeral})
    ({time} + {interval})
    ({time} - {interval})
    ({time} - {time})
    ({interval} {ARITHMETIC} {interval'})
    ({interval} * {number})
    ({interval} / {number})
    try_add|try_subtract|try_multiply|try_divide|try_mod|pmod({number}, {number})
    try_add|try_subtract|try_multiply|try_divide({simple}, {simple})
    abs|negative|positive|ceil|floor({number})
    abs|negative|sign({simple})
    round|bround|ceil|floor({number}, {SCALE})
    round({double}, {SCALE})
    ({integral} & {integral} | ~{integral} ^ {integral})
    shiftleft|shiftright|shiftrightunsigned|bit_get({integral}, {int})
    factorial({small})
    width_bucket({number}, {number}, {number}, {small})
    CAST|TRY_CAST({any} AS {TYPE})
    CAST|TRY_CAST({number} AS {TYPE})
    CAST|TRY_CAST({number} AS {TYPE})
    CAST|TRY_CAST({numeral} AS {TYPE})
    CAST|TRY_CAST({timeText} AS TIMESTAMP)
    CAST|TRY_CAST({timeText} AS DATE)
    CAST({timeText} AS TIMESTAMP_NTZ)
    coalesce|nullif|nvl|greatest|least|array({simple}, {simple})
    coalesce|greatest|least|array({number}, {number})
    greatest|least|nullif({any}, {any'})
    if({boolean}, {any}, {any})
    CASE WHEN {boolean} THEN {number} WHEN {boolean} THEN {number} END
    zeroifnull|nullifzero({simple})
    to_number|try_to_number({numeral}, {FORMAT})
    try_to_number(to_char({decimal}, {FORMAT}), {FORMAT})
    extract({FIELD} FROM {time})
    extract({FIELD} FROM {interval})
    timestampdiff({UNIT}, {time}, {time})
    unix_timestamp|unix_seconds|unix_millis|unix_date|to_date|to_timestamp|to_timestamp_ntz({simple})
    unix_timestamp|to_timestamp_ntz({timeText}, {pattern})
    convert_timezone({zone}, {zone}, {local})
    time_bucket(INTERVAL '2' DAY, {time})
    time_bucket(INTERVAL '5' MONTH, {time})
    make_interval|make_dt_interval({small}, {int}, {small}, {small})
    ({time} + make_interval(0, {small}, 0, {small}, {small}))
    make_ym_interval({int}, {small})
    array_min|array_max|array_distinct|sort_array({array})
    array_position({doubles}, {double})
    arrays_zip({array}, {array})
    map_from_arrays({strings}, {ints})
    map_concat({map}, {map})
    str_to_map({string})
    map_filter|transform_values({map}, (k, v) -> v > {small})
    map_zip_with({map}, {map}, (k, x, y) -> x + y)
    map_entries({map})
    flatten(array({array}, {array'}))
    array_repeat({any}, {small})
    ({decimal} / {decimal})
    xxhash64({any})
    crc32({binary})
    from_json({json}, 'a INT, b MAP<STRING,STRING>')`),
};

/** Whole queries over `t`, a table with a column for each hole. They sort what they return. */
export const QUERIES = lines(`
  SELECT sum|avg|min|max|count({number}) FROM t
  SELECT try_sum|try_avg|median|stddev|var_pop({decimal}) FROM t
  SELECT sum|avg|min|max({interval}) FROM t
  SELECT sum|avg({number} * {number}) FROM t
  SELECT sum|avg|count(DISTINCT {number}) FILTER (WHERE {boolean}) FROM t
  SELECT median|var_samp|stddev_pop|skewness|kurtosis({number}) FROM t
  SELECT percentile|percentile_approx({number}, 0.3) FROM t
  SELECT corr|covar_pop|regr_slope|regr_r2|regr_avgx({number}, {number}) FROM t
  SELECT mode({simple}, true), approx_count_distinct({simple}) FROM t
  SELECT min_by|max_by({any}, id), first|last({any}, true) FROM t
  SELECT listagg({string}, '+') WITHIN GROUP (ORDER BY id DESC) FROM t
  SELECT k, max(v), grouping(k) FROM (SELECT {boolean} k, {simple} v FROM t) GROUP BY ROLLUP(k) ORDER BY 3, 1
  SELECT count(*) FROM (SELECT DISTINCT {any} FROM t)
  SELECT id, count(*) OVER (PARTITION BY {simple}) FROM t ORDER BY id
  SELECT id, sum|avg|min({number}) OVER (ORDER BY {small} RANGE 2 PRECEDING) FROM t ORDER BY id
  SELECT id, ntile(2) OVER w, nth_value({any}, 2) OVER w FROM t WINDOW w AS (ORDER BY id) ORDER BY id
  SELECT id FROM (SELECT id, {number} k FROM t) a WHERE EXISTS (SELECT 1 FROM t WHERE {number} > a.k) ORDER BY id
  SELECT min|max({any}), count(DISTINCT {simple}) FROM t
  SELECT bool_and|bool_or|count_if({boolean}) FROM t
  SELECT bit_and|bit_or|bit_xor({integral}) FROM t
  SELECT sort_array(collect_list({simple})) FROM t
  SELECT {simple} AS k, count(*), sum({small}) FROM t GROUP BY k ORDER BY k, 2
  SELECT id FROM t ORDER BY {any} {DIRECTION}, id
  SELECT id FROM t WHERE {boolean} OR {boolean} ORDER BY id
  SELECT id, rank|dense_rank|percent_rank|cume_dist() OVER (ORDER BY {simple} {DIRECTION}) FROM t ORDER BY id
  SELECT id, sum|max|count({decimal}) OVER (ORDER BY id ROWS 1 PRECEDING) FROM t ORDER BY id
  SELECT id, lag|lead|first|last({any}) OVER (ORDER BY id) FROM t ORDER BY id
  SELECT a.id, b.id FROM (SELECT id, {number} k FROM t) a {JOIN} JOIN (SELECT id, {number} k FROM t) b ON a.k = b.k ORDER BY 1, 2
  SELECT * FROM (SELECT {simple} FROM t {SET} SELECT {simple'} FROM t) ORDER BY 1
  SELECT id FROM t WHERE {number} NOT IN (SELECT {number} FROM t) ORDER BY id
  SELECT id, posexplode|posexplode_outer({array}) FROM t ORDER BY 1, 2`);
