import { siteSettings } from '../../systems/hadoop/site-files.js';
import { registerClass } from '../../values/class-registry.js';

export class HadoopConfiguration {
  readonly values: Map<string, string>;

  constructor(other?: HadoopConfiguration | boolean) {
    this.values = new Map(
      other instanceof HadoopConfiguration ? other.values : other === false ? [] : siteSettings(),
    );
  }

  get(name: string, fallback: string | null = null): string | null {
    return this.values.get(name) ?? fallback;
  }

  getInt(name: string, fallback: number): number {
    return Number(this.get(name) ?? fallback);
  }

  getDouble(name: string, fallback: number): number {
    return Number(this.get(name) ?? fallback);
  }

  getTrimmed(name: string, fallback: string | null = null): string | null {
    return this.get(name)?.trim() ?? fallback;
  }

  getLong(name: string, fallback: bigint): bigint {
    return BigInt(this.get(name) ?? fallback);
  }

  getBoolean(name: string, fallback: boolean): boolean {
    const text = this.get(name)?.trim().toLowerCase();
    return text === 'true' || (text !== 'false' && fallback);
  }

  set(name: string, value: string | number | bigint | boolean): void {
    this.values.set(name, String(value));
  }

  unset(name: string): void {
    this.values.delete(name);
  }
}
registerClass('org.apache.hadoop.conf.Configuration', HadoopConfiguration, { serializable: false });
