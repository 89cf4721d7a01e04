import { convert } from "./convert/tool.ts";
import { elementRates } from "./element-rates/tool.ts";
import { passes } from "./passes/tool.ts";

export const satelliteTools = { passes, elementRates, convert };
