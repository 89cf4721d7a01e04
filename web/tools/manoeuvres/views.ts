import type { Views } from "../view.ts";
import type { manoeuvreTools } from "./tools.ts";

export const manoeuvreViews: Views<typeof manoeuvreTools> = {};
