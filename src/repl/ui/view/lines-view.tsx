import { Box, Text, useCursor } from 'ink';
import type { ReactElement } from 'react';
import type { Frame } from './frame.js';

/** Lines that are already styled and wrapped. Without a cursor's place, the cursor is hidden. */
export type Picture = Pick<Frame, 'lines'> & Partial<Frame>;

export function LinesView({ lines, cursor }: Picture): ReactElement {
  // The terminal's own cursor, not a drawn one: input methods place their window at it.
  useCursor().setCursorPosition(cursor);
  return (
    <Box flexDirection="column">
      {lines.map((line, row) => (
        <Text key={row} wrap="truncate-end">
          {line || ' '}
        </Text>
      ))}
    </Box>
  );
}
