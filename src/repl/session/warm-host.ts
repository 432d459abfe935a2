import { warmHost } from '../../engine/host/bridge.js';

const USES_SQL = /\b(spark\.(?!sparkContext|stop|version)\w|sql\b|sqlContext|to(DF|DS)\b)/;

/** Opens the database on its own thread while source that is likely to need it is compiled. */
export function warmHostFor(source: string): void {
  if (USES_SQL.test(source)) warmHost();
}
