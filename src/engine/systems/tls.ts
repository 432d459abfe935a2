import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { withIoErrors } from '../io/io-errors.js';

/** How a connection is encrypted. The files are PEM. */
export interface TlsSettings {
  /** Fall back to plain text where the server offers nothing else. */
  readonly isOptional?: boolean;
  readonly verifies: 'nothing' | 'authority' | 'host';
  readonly authorityFile?: string;
  readonly certificateFile?: string;
  readonly keyFile?: string;
}

function pemOf(file: string | undefined): string | undefined {
  if (file === undefined || file.startsWith('-----BEGIN')) return file;
  return withIoErrors('read', file, () => readFileSync(file, 'utf8'));
}

export function tlsOptions(tls: TlsSettings): ConnectionOptions {
  return {
    rejectUnauthorized: tls.verifies !== 'nothing',
    ca: pemOf(tls.authorityFile),
    cert: pemOf(tls.certificateFile),
    key: pemOf(tls.keyFile),
    ...(tls.verifies !== 'host' && { checkServerIdentity: () => undefined }),
  };
}
