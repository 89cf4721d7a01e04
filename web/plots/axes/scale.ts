import { clamp, ordered } from "../drawing/geometry.ts";
import type { Interval } from "../figure.ts";

/** Values to pixels and back. */
export interface Scale {
  /** Ascending. */
  domain: Interval;
  /** The pixels of the domain's two ends. */
  range: Interval;
  toPixel: (value: number) => number;
  toValue: (pixel: number) => number;
}

export function makeScale(domain: Interval, range: Interval, logarithmic = false): Scale {
  const [start, end] = logarithmic ? [Math.log(domain[0]), Math.log(domain[1])] : domain;
  const origin = range[0];
  const slope = (range[1] - origin) / (end - start);
  if (logarithmic) {
    return {
      domain,
      range,
      toPixel: (value) => (value > 0 ? origin + (Math.log(value) - start) * slope : Number.NaN),
      toValue: (pixel) => Math.exp(start + (pixel - origin) / slope),
    };
  }
  return {
    domain,
    range,
    toPixel: (value) => origin + (value - start) * slope,
    toValue: (pixel) => start + (pixel - origin) / slope,
  };
}

export const pixelLength = ({ range }: Scale): number => Math.abs(range[1] - range[0]);
export const pixelsPerUnit = (scale: Scale): number => pixelLength(scale) / (scale.domain[1] - scale.domain[0]);

/** The values between two pixels, slid or shrunk to lie within `full`. Undefined if that is all of `full`. */
export function zoomedDomain(scale: Scale, pixels: Interval, full: Interval): Interval | undefined {
  const [minimum, maximum] = ordered([scale.toPixel(full[0]), scale.toPixel(full[1])]);
  const length = Math.abs(pixels[1] - pixels[0]);
  if (length >= (maximum - minimum) * (1 - 1e-9)) return undefined;
  const start = clamp(Math.min(...pixels), minimum, maximum - length);
  const [low, high] = ordered([scale.toValue(start), scale.toValue(start + length)]);
  const resolvable = high - low > 1e-12 * Math.max(Math.abs(low), Math.abs(high), (full[1] - full[0]) * 1e-30);
  return resolvable ? [low, high] : scale.domain;
}

/** A zoom made on earlier data holds while it still shows some of the new. */
export function keptZoom(zoom: Interval | undefined, full: Interval): Interval | undefined {
  if (!zoom || zoom[0] >= full[1] || zoom[1] <= full[0]) return undefined;
  return [Math.max(zoom[0], full[0]), Math.min(zoom[1], full[1])];
}
