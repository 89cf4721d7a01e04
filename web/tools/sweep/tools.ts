import { sweep } from "./sweep/tool.ts";

export const sweepTools = { sweep };
