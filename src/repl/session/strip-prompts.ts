const PROMPT = /^\s*(?:scala|spark-sql(?: \(\w*\))?)>\s?/;
const CONTINUATION_PROMPT = /^\s+[|>](?:\s|$)/;

/** Turns a pasted shell transcript into what was typed in it; other text stays as it is. */
export function stripPrompts(text: string): string {
  const lines = text.split('\n');
  const firstText = lines.find((line) => line.trim() !== '') ?? '';
  if (!PROMPT.test(firstText)) return text;
  const typed: string[] = [];
  let afterInput = false;
  for (const line of lines) {
    const prompt: RegExpExecArray | null =
      PROMPT.exec(line) ?? (afterInput ? CONTINUATION_PROMPT.exec(line) : null);
    afterInput = prompt !== null;
    if (prompt) typed.push(line.slice(prompt[0].length));
  }
  return typed.join('\n');
}
