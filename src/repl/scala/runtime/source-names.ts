/** A user's class is registered as `Name#number`, since a shell may define one name many times. */
const NUMBER = /#\d+$/;

const latest = new Map<string, string>();

export function sourceNameOf(registeredName: string): string | undefined {
  return NUMBER.test(registeredName) ? registeredName.replace(NUMBER, '') : undefined;
}

export function noteDefinition(registeredName: string): void {
  latest.set(sourceNameOf(registeredName)!, registeredName);
}

export function latestNamed(sourceName: string): string | undefined {
  return latest.get(sourceName);
}

export function objectName(className: string): string {
  return `object ${className}`;
}
