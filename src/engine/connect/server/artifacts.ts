import { unsupported } from '../../errors/spark-errors.js';
import { invalidPlan, required } from '../protocol/invalid-plan.js';
import type { Message } from '../protocol/messages.js';
import { checksum } from '../protocol/checksum.js';

type Chunk = Message<'ArtifactChunk'>;

const LOCAL_DATA = 'cache/';

function uploadsIn(
  requests: readonly Message<'AddArtifactsRequest'>[],
): { name: string; chunks: Chunk[] }[] {
  const uploads: { name: string; chunks: Chunk[] }[] = [];
  for (const { batch, beginChunk, chunk } of requests) {
    for (const { name = '', data = {} } of batch?.artifacts ?? []) {
      uploads.push({ name, chunks: [data] });
    }
    if (beginChunk) {
      uploads.push({ name: beginChunk.name ?? '', chunks: [beginChunk.initialChunk ?? {}] });
    }
    if (chunk) required(uploads.at(-1), "an upload's first chunk").chunks.push(chunk);
  }
  return uploads;
}

/** The local data that a client uploads because it is too large to repeat in each plan. */
export class Artifacts {
  private readonly contents = new Map<string, Uint8Array>();

  add(requests: readonly Message<'AddArtifactsRequest'>[]): Message<'AddArtifactsResponse'> {
    const artifacts = uploadsIn(requests).map(({ name, chunks }) => {
      if (!name.startsWith(LOCAL_DATA)) {
        throw unsupported(`adding the artifact ${name}`, 'Its server runs no Python or JVM code.');
      }
      const parts = chunks.map(({ data = new Uint8Array() }) => data);
      const isCrcSuccessful = chunks.every(({ crc = 0n }, index) => crc === checksum(parts[index]));
      if (isCrcSuccessful) this.contents.set(name, Buffer.concat(parts));
      return { name, isCrcSuccessful };
    });
    return { artifacts };
  }

  status({ names = [] }: Message<'ArtifactStatusRequest'>): Message<'ArtifactStatusResponse'> {
    return { statuses: names.map((key) => ({ key, value: { exists: this.contents.has(key) } })) };
  }

  localData(hash: string): Uint8Array {
    const bytes = this.contents.get(LOCAL_DATA + hash);
    if (!bytes) {
      throw invalidPlan('The plan reads local data that was not uploaded to this session.');
    }
    return bytes;
  }
}
