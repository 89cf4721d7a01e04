import type { Views } from "../view.ts";
import { ephemerisView } from "./ephemeris/view.ts";
import { hohmannView } from "./hohmann/view.ts";
import { lambertView } from "./lambert/view.ts";
import { porkchopView } from "./porkchop/view.ts";
import type { transferTools } from "./tools.ts";
import { transferView } from "./transfer/view.ts";

export const transferViews: Views<typeof transferTools> = {
  porkchop: porkchopView,
  transfer: transferView,
  hohmann: hohmannView,
  lambert: lambertView,
  ephemeris: ephemerisView,
};
