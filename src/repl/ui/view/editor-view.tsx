import { Box, Text, useCursor } from 'ink';
import type { ReactElement } from 'react';
import type { Frame } from './frame.js';

export function EditorView({ frame }: { frame: Frame }): ReactElement {
  // The terminal's own cursor, not a drawn one: input methods place their window at it.
  useCursor().setCursorPosition(frame.cursor);
  return (
    <Box flexDirection="column">
      {frame.lines.map((line, row) => (
        <Text key={row} wrap="truncate-end">
          {line || ' '}
        </Text>
      ))}
    </Box>
  );
}
