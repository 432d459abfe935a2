import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { registerClass, registerObject } from '../../values/class-registry.js';

/** Spark's storage levels. Every level stores the same way here: see `blocks.ts`. */
export class StorageLevel {
  constructor(
    readonly useDisk: boolean,
    readonly useMemory: boolean,
    readonly useOffHeap: boolean,
    readonly deserialized: boolean,
    readonly replication = 1,
  ) {}

  isValid(): boolean {
    return (this.useMemory || this.useDisk) && this.replication > 0;
  }

  description(): string {
    const memory = this.useOffHeap ? 'Memory (off heap) ' : 'Memory ';
    const places = (this.useDisk ? 'Disk ' : '') + (this.useMemory ? memory : '');
    return `${places}${this.deserialized ? 'Deserialized' : 'Serialized'} ${this.replication}x Replicated`;
  }

  equals(other: unknown): boolean {
    return other instanceof StorageLevel && other.hashCode() === this.hashCode();
  }

  hashCode(): number {
    const flags = [this.useDisk, this.useMemory, this.useOffHeap, this.deserialized];
    return flags.reduce((bits, flag) => 2 * bits + Number(flag), 0) * 41 + this.replication;
  }

  toString(): string {
    const parts = [
      this.useDisk && 'disk',
      this.useMemory && 'memory',
      this.useOffHeap && 'offheap',
      this.deserialized && 'deserialized',
      `${this.replication} replicas`,
    ];
    return `StorageLevel(${parts.filter(Boolean).join(', ')})`;
  }
}

export const STORAGE_LEVELS = {
  NONE: new StorageLevel(false, false, false, false),
  DISK_ONLY: new StorageLevel(true, false, false, false),
  DISK_ONLY_2: new StorageLevel(true, false, false, false, 2),
  DISK_ONLY_3: new StorageLevel(true, false, false, false, 3),
  MEMORY_ONLY: new StorageLevel(false, true, false, true),
  MEMORY_ONLY_2: new StorageLevel(false, true, false, true, 2),
  MEMORY_ONLY_SER: new StorageLevel(false, true, false, false),
  MEMORY_ONLY_SER_2: new StorageLevel(false, true, false, false, 2),
  MEMORY_AND_DISK: new StorageLevel(true, true, false, true),
  MEMORY_AND_DISK_2: new StorageLevel(true, true, false, true, 2),
  MEMORY_AND_DISK_SER: new StorageLevel(true, true, false, false),
  MEMORY_AND_DISK_SER_2: new StorageLevel(true, true, false, false, 2),
  OFF_HEAP: new StorageLevel(true, true, true, false),
};

export const NO_STORAGE = STORAGE_LEVELS.NONE;

registerClass('org.apache.spark.storage.StorageLevel', StorageLevel);
registerObject('org.apache.spark.storage.StorageLevel', {
  ...STORAGE_LEVELS,
  apply: (
    disk: boolean,
    memory: boolean,
    offHeap: boolean,
    deserialized: boolean,
    copies: number,
  ) => new StorageLevel(disk, memory, offHeap, deserialized, copies),
  onHeap: (disk: boolean, memory: boolean, deserialized: boolean, copies?: number) =>
    new StorageLevel(disk, memory, false, deserialized, copies),
  fromString(name: string): StorageLevel {
    if (Object.hasOwn(STORAGE_LEVELS, name)) return STORAGE_LEVELS[name as 'NONE'];
    throw new IllegalArgumentException(`Invalid StorageLevel: ${name}`);
  },
});
