CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE DOMAIN positive AS integer CHECK (VALUE > 0);
CREATE TABLE kinds (
  id serial PRIMARY KEY, small smallint, big bigint, flag boolean, fl real, db double precision,
  dec_s numeric(10,2), dec_any numeric, dec_w numeric(50,20), cash money,
  ch char(5), vc varchar(20), vc_any varchar, tx text, nm name, bin bytea, one_bit bit(1),
  bits bit(10), vbits varbit, d date, ts timestamp, tz timestamptz, tm time, tmz timetz,
  span interval, js json, jb jsonb, u uuid, ip inet, pt point, x xml, o oid, feeling mood,
  p positive, ints integer[], texts text[], grid integer[][], decs numeric(5,1)[], days date[],
  stamps timestamp[], uuids uuid[], flags boolean[], moods mood[], r int4range);
INSERT INTO kinds VALUES (1, -32768, 9007199254740993, true, 1.2345678, 'NaN', -12345678.91,
  1.0000000000000000005, 1234567890.12345678901234567890, 12.5, 'ab', '张三😀', 'any', 'text',
  'name', '\x00ff', '1', '1000000001', '101', '1500-02-03', '2024-03-10 12:30:00.123456',
  '2024-11-03 01:30:00.5+05:30', '13:14:15.678', '13:14:15+02', '1 year 2 days 03:04:05',
  '{"a":  1}', '{"a":  1}', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', '10.0.0.1', '(1,2)', '<a/>', 7,
  'glad', 5, '{1,NULL,3}', '{"a,b","q\"",NULL,"NULL",""}', '{{1,2},{3,4}}', '{1.5}', '{2024-01-02}',
  '{"2024-01-02 03:04:05"}', '{a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11}', '{t,f}',
  '{sad}', '[1,5)');
INSERT INTO kinds (id) VALUES (2);
INSERT INTO kinds (id, fl, db, d, ts, tz, ints) VALUES
  (3, '-Infinity', 1e300, '0044-03-15 BC', 'infinity', '1950-01-01 00:00:00+00', '{}');
