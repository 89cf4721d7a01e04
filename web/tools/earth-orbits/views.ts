import type { Views } from "../view.ts";
import type { earthOrbitTools } from "./tools.ts";

export const earthOrbitViews: Views<typeof earthOrbitTools> = {};
