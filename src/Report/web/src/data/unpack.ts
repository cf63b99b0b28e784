import type { Packed } from "./types";

export async function unpack({ step, data }: Packed): Promise<Float32Array> {
  if (data === "") return new Float32Array();
  const text = atob(data);
  const deflated = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) deflated[i] = text.charCodeAt(i);
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());

  // Arithmetic in place of shifts, which would wrap at 32 bits.
  const numbers = new Float32Array(bytes.length);
  let [count, total, zigzag, weight] = [0, 0, 0, 1];
  for (const byte of bytes) {
    zigzag += (byte & 127) * weight;
    weight *= 128;
    if (byte < 128) {
      total += zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
      numbers[count++] = total * step;
      zigzag = 0;
      weight = 1;
    }
  }
  return numbers.slice(0, count);
}

/** Unpacks three columns as x, y, z, x, y, z and so on. */
export async function unpackTriples(columns: Packed[]): Promise<Float32Array> {
  const axes = await Promise.all(columns.map(unpack));
  const triples = new Float32Array(3 * item(axes, 0).length);
  axes.forEach((column, axis) => column.forEach((number, i) => (triples[3 * i + axis] = number)));
  return triples;
}

/** An entry that the data promises is there. */
export function item<T>(list: ArrayLike<T>, index: number): T {
  const found = list[index];
  if (found === undefined) throw new RangeError(`The report's data has no entry ${index} in a list of ${list.length}.`);
  return found;
}
