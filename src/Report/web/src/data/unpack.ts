import { item } from "./item";
import type { Packed } from "./types";

/** Decodes a packed list of numbers. `Packed` describes the encoding. */
export async function unpack({ step, data }: Packed): Promise<Float32Array> {
  if (data === "") return new Float32Array();
  const bytes = await inflate(decodeBase64(data));
  return sumDifferences(bytes, step);
}

/** Unpacks columns of x, y and z into one array of x, y, z, x, y, z and so on. */
export async function unpackTriples(packedColumns: Packed[]): Promise<Float32Array> {
  const columns = await Promise.all(packedColumns.map(unpack));
  const triples = new Float32Array(3 * item(columns, 0).length);
  for (const [axis, column] of columns.entries()) {
    column.forEach((value, i) => {
      triples[3 * i + axis] = value;
    });
  }
  return triples;
}

function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < characters.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

async function inflate(deflated: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * Reads zigzag varints, and returns their running totals times `step`. A varint has seven bits in each byte, lowest
 * first, and the top bit is set in all its bytes but the last. This multiplies because shifts would wrap at 32 bits.
 */
function sumDifferences(bytes: Uint8Array, step: number): Float32Array {
  const numbers = new Float32Array(bytes.length);
  let count = 0;
  let total = 0;
  let zigzag = 0;
  let placeValue = 1;
  for (const byte of bytes) {
    zigzag += (byte & 127) * placeValue;
    placeValue *= 128;
    if (byte >= 128) continue;

    total += zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
    numbers[count++] = total * step;
    zigzag = 0;
    placeValue = 1;
  }
  return numbers.slice(0, count);
}
