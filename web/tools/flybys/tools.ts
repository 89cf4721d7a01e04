import { flyby } from "./flyby/tool.ts";
import { flybySearch } from "./flyby-search/tool.ts";

export const flybyTools = { flyby, flybySearch };
