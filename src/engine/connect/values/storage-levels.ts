import { StorageLevel } from '../../rdd/storage/storage-level.js';
import type { Message } from '../protocol/messages.js';

/** A StorageLevel has its message's fields, so the other way needs nothing. */
export function storageLevelFromMessage(message: Message<'StorageLevel'>): StorageLevel {
  const {
    useDisk = false,
    useMemory = false,
    useOffHeap = false,
    deserialized = false,
    replication,
  } = message;
  return new StorageLevel(useDisk, useMemory, useOffHeap, deserialized, replication);
}
