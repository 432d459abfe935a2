import { SqlConf } from '../../sql/session/sql-conf.js';
import { entriesOfPairs, type Message, type Pairs } from '../protocol/messages.js';
import type { Connection } from './connection.js';

/** The settings of a session on the server. What was read is kept until a command may change it. */
export class RemoteConf extends SqlConf {
  private known:
    | { generation: number; set: Map<string, string>; defaults: Map<string, string | undefined> }
    | undefined;

  constructor(private readonly connection: Connection) {
    super();
  }

  override get(key: string): string | undefined {
    const { set, defaults } = this.read();
    if (set.has(key)) return set.get(key);
    if (key.startsWith('sparklet.')) return this.connection.settings.get(key);
    if (!defaults.has(key)) defaults.set(key, this.ask({ getOption: { keys: [key] } })[0]?.value);
    return defaults.get(key);
  }

  override entries(): ReadonlyMap<string, string> {
    return this.read().set;
  }

  override isModifiable(key: string): boolean {
    return this.ask({ isModifiable: { keys: [key] } })[0]?.value === 'true';
  }

  override set(key: string, value: string): void {
    this.forget();
    this.ask({ set: { pairs: [{ key, value }] } });
  }

  override unset(key: string): void {
    this.forget();
    this.ask({ unset: { keys: [key] } });
  }

  forget(): void {
    this.known = undefined;
  }

  private read(): NonNullable<RemoteConf['known']> {
    const { generation } = this.connection;
    if (this.known?.generation === generation) return this.known;
    const set = new Map(entriesOfPairs(this.ask({ getAll: {} })));
    return (this.known = { generation, set, defaults: new Map() });
  }

  private ask(operation: Message<'ConfigOperation'>): Pairs {
    return this.connection.call('Config', { operation }).pairs ?? [];
  }
}
