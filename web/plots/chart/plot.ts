import type { Frame } from "../axes/frame.ts";
import type { Labels } from "../drawing/labels.ts";
import type { StyleLookup } from "../drawing/mark-styles.ts";
import type { Occupancy } from "../drawing/occupancy.ts";
import type { Theme } from "../drawing/theme.ts";
import type { TimeSlicer } from "../drawing/time-slicer.ts";
import type { Panel } from "../figure.ts";

/** What a mark needs to draw itself in a panel. */
export interface Plot extends Frame {
  panel: Panel;
  theme: Theme;
  styleOf: StyleLookup;
  labels: Labels;
  slicer: TimeSlicer;
  /** For a panel with a family of labelled curves: where those that are drawn in full lie. */
  family: Occupancy | undefined;
  /** The samples of all the chart's parametric curves together, among which the vertices are shared. */
  totalSamples: number;
  /** Read-outs: "Altitude: 705 km" for x and for y, and the bare value of y. */
  describePlace: (x: number, y: number) => [x: string, y: string];
  yText: (y: number) => string;
}
