export const toRadians = (degrees: number) => (degrees * Math.PI) / 180;

export const toDegrees = (radians: number) => (radians * 180) / Math.PI;

/** The nearest number to `value` from `min` to `max`. If `min` is the greater, the result is `max`. */
export const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));

/** The greatest power of ten that is not above a positive number. */
export const floorToPowerOfTen = (value: number) => 10 ** Math.floor(Math.log10(value));
