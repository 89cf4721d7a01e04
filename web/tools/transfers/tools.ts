import { ephemeris } from "./ephemeris/tool.ts";
import { hohmann } from "./hohmann/tool.ts";
import { lambert } from "./lambert/tool.ts";
import { porkchop } from "./porkchop/tool.ts";
import { transfer } from "./transfer/tool.ts";

export const transferTools = { porkchop, transfer, hohmann, lambert, ephemeris };
