let outermost: string | undefined;

/** Names the RDDs and jobs that `body` makes after the method that the user called. */
export function atCallSite<T>(method: string, body: () => T): T {
  if (outermost !== undefined) return body();
  outermost = method;
  try {
    return body();
  } finally {
    outermost = undefined;
  }
}

export function callSite(): string {
  return `${outermost ?? 'rdd'} at <console>:1`;
}
