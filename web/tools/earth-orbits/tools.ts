import { inventory } from "./inventory/tool.ts";
import { repeatOrbit } from "./repeat-orbit/tool.ts";

export const earthOrbitTools = { repeatOrbit, inventory };
