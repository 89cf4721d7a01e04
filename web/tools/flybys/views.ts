import type { Views } from "../view.ts";
import type { flybyTools } from "./tools.ts";

export const flybyViews: Views<typeof flybyTools> = {};
