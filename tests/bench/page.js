import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { ceiling } from "./support.js";

export function page() {
  const kilobytes = gzipSync(readFileSync("dist/osculate.html")).length / 1000;
  return [ceiling({ work: "The single file, gzipped", value: kilobytes, most: 900, unit: " kB" })];
}
