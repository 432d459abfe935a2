/** Thrift values with their wire types, so that fields we do not know go back as they came. */
export enum Wire {
  Stop = 0,
  Bool = 2,
  Byte = 3,
  Double = 4,
  I16 = 6,
  I32 = 8,
  I64 = 10,
  Text = 11,
  Struct = 12,
  Map = 13,
  Set = 14,
  List = 15,
}

export type Value =
  | { readonly wire: Wire.Bool | Wire.Byte | Wire.I16 | Wire.I32; readonly number: number }
  | { readonly wire: Wire.Double | Wire.I64; readonly bits: bigint }
  | { readonly wire: Wire.Text; readonly text: string }
  | { readonly wire: Wire.Struct; readonly fields: Struct }
  | { readonly wire: Wire.List | Wire.Set; readonly of: Wire; readonly items: readonly Value[] }
  | {
      readonly wire: Wire.Map;
      readonly of: readonly [Wire, Wire];
      readonly entries: readonly (readonly [Value, Value])[];
    };

/** By field number. */
export type Struct = { readonly [field: number]: Value | undefined };

type Maybe = Value | undefined;

export function text(value: string): Value;
export function text(value: string | undefined): Maybe;
export function text(value: string | undefined): Maybe {
  return value === undefined ? undefined : { wire: Wire.Text, text: value };
}

export function int(number: number, wire: Wire.I16 | Wire.I32 = Wire.I32): Value {
  return { wire, number };
}

export function bool(value: boolean): Value {
  return { wire: Wire.Bool, number: Number(value) };
}

export function struct(fields: Struct): Value {
  return { wire: Wire.Struct, fields };
}

export function structs(items: readonly Struct[]): Value {
  return { wire: Wire.List, of: Wire.Struct, items: items.map(struct) };
}

export function texts(items: readonly string[]): Value {
  return { wire: Wire.List, of: Wire.Text, items: items.map((item) => text(item)) };
}

export function textMap(map: Readonly<Record<string, string | undefined>>): Value {
  const entries = Object.entries(map).flatMap(([key, value]) =>
    value === undefined ? [] : [[text(key), text(value)] as const],
  );
  return { wire: Wire.Map, of: [Wire.Text, Wire.Text], entries };
}

export function asText(value: Maybe): string | undefined {
  return value?.wire === Wire.Text ? value.text : undefined;
}

export function asNumber(value: Maybe): number {
  return value && 'number' in value ? value.number : 0;
}

export function asStruct(value: Maybe): Struct {
  return value?.wire === Wire.Struct ? value.fields : {};
}

export function asStructs(value: Maybe): Struct[] {
  return value && 'items' in value ? value.items.map(asStruct) : [];
}

export function asTexts(value: Maybe): string[] {
  return value && 'items' in value ? value.items.map((item) => asText(item)!) : [];
}

export function asTextMap(value: Maybe): Record<string, string> {
  const entries = value?.wire === Wire.Map ? value.entries : [];
  return Object.fromEntries(entries.map((entry) => entry.map(asText)));
}

function isSame(left: Maybe, right: Maybe): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

/** Makes to `stored` just the changes that lead from `before` to `after`. */
export function patch(stored: Struct, before: Struct, after: Struct): Struct {
  const result = { ...stored };
  for (const field of Object.keys({ ...before, ...after }).map(Number)) {
    const [own, old, next] = [stored[field], before[field], after[field]];
    if (isSame(old, next)) continue;
    if (next?.wire === Wire.Struct) {
      result[field] = struct(patch(asStruct(own), asStruct(old), next.fields));
    } else if (next?.wire === Wire.Map) {
      const [was, is] = [asTextMap(old), asTextMap(next)];
      const changed = Object.keys({ ...was, ...is }).filter((key) => was[key] !== is[key]);
      result[field] = textMap({
        ...asTextMap(own),
        ...Object.fromEntries(changed.map((key) => [key, is[key]])),
      });
    } else {
      result[field] = next;
    }
  }
  return result;
}
