import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, writeFiles } from "./support.js";
import { passRecord } from "./unchanged.js";

const scratch = scratchFolder();

test("a pass stands only while the covered files and the versions stay the same", () => {
  const folder = writeFiles(join(scratch, "covered"), { "a.cpp": "1" });
  const record = (version = "g++ 12") => passRecord("cache", { files: [folder], versions: [version] });
  const records = [record(), record("g++ 13")];
  writeFiles(scratch, { "other.cpp": "1" });
  expect(record()).toBe(records[0]);

  const changes = [
    () => writeFiles(folder, { "a.cpp": "2" }),
    () => writeFiles(join(folder, "deeper"), { "b.cpp": "" }),
    () => renameSync(join(folder, "a.cpp"), join(folder, "c.cpp")),
  ];
  for (const change of changes) {
    change();
    expect(records).not.toContain(record());
    records.push(record());
  }
  expect(records[1]).not.toBe(records[0]);
});

test("a covered path that has moved is an error, since its changes would go unseen", () => {
  expect(() => passRecord("cache", { files: [join(scratch, "gone")], versions: [] })).toThrow("does not exist");
});
