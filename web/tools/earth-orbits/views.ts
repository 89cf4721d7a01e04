import type { Views } from "../view.ts";
import { inventoryView } from "./inventory/view.ts";
import { repeatOrbitView } from "./repeat-orbit/view.ts";
import type { earthOrbitTools } from "./tools.ts";

export const earthOrbitViews: Views<typeof earthOrbitTools> = {
  repeatOrbit: repeatOrbitView,
  inventory: inventoryView,
};
