/** Works on a few items at a time. After a failure it starts no more, and waits for the rest. */
export async function eachAtOnce<T>(
  items: Iterable<T>,
  work: (item: T) => Promise<unknown>,
  atOnce = 6,
): Promise<void> {
  const waiting = [...items].reverse();
  const failures: unknown[] = [];
  const worker = async (): Promise<void> => {
    while (waiting.length > 0 && failures.length === 0) {
      await work(waiting.pop()!).catch((error) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: atOnce }, worker));
  if (failures.length > 0) throw failures[0];
}
