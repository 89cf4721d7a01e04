import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { dateInWords, readTypedDate } from "../../../web/formats/typed-date.ts";
import { mutationsOf, seeded } from "../support/mutations.ts";

const readings: Record<string, string[]> = {
  "2024-01-31T00:00:00Z": [
    ...["2024-01-31", "2024/1/31", "2024-Jan-31", "31 Jan 2024", "January 31, 2024", "31st of january 2024"],
    ...["31/01/2024", "31.01.2024", "01/31/2024", "31JAN2024", "20240131", "2024-031", "2024-01-31 UTC"],
    ...["JD 2460340.5", "2460340.5", "2460340,5", "MJD 60340", "mjd60340", "MJD2000 8796", "MJD 2000 8796"],
    ...["2024-01-31 12:00 am", "2024-01-30T19:00-05:00", "2024‑01‑31"],
  ],
  "2024-01-31T10:20:00Z": [
    ...["2024-01-31 10:20", "2024-01-31T11:20+01:00", "2024-01-31T15:50+0530", "20240131T102000Z"],
    ...["Wed, 31 Jan 2024 10:20:00 GMT", "January 31, 2024 at 10:20 AM", "31 January 2024, 10:20 UTC"],
  ],
  "2022-06-10T00:00:00.1234567Z": ["A.D. 2022-Jun-10 00:00:00.1234567", "2022-06-10T00:00:00,1234567"],
  "2013-05-05T15:00:00Z": ["05/05/2013 3 pm", "2013-05-05T15Z"],
  "2000-01-01T12:00:00Z": ["JD 2451545", "MJD2000 0.5"],
  "1999-12-31T00:00:00Z": ["MJD2000 -1"],
  "2016-12-31T23:59:60Z": ["2016-12-31T23:59:60Z", "2017-01-01T00:59:60+01:00"],
};

afterEach(() => void vi.unstubAllEnvs());

test.each(["UTC", "Asia/Tokyo", "America/Los_Angeles"])("each form reads the same in the zone %s", (zone) => {
  vi.stubEnv("TZ", zone);
  for (const [value, texts] of Object.entries(readings)) {
    for (const text of texts) expect(readTypedDate(text), text).toMatchObject({ value });
  }
});

test("a form other than ISO is repeated in words", () => {
  expect(readTypedDate("31/01/2024")).toHaveProperty("note", "Read as 31 January 2024, 00:00 UTC.");
  expect(readTypedDate("2024-01-31")).not.toHaveProperty("note");
  expect(dateInWords("2016-12-31T23:59:60.5Z")).toBe("31 December 2016, 23:59:60.5 UTC");
});

test.each<[string, RegExp, string[]]>([
  ["05/09/2013", /5 September or 9 May/, ["2013-09-05", "2013-05-09"]],
  ["05/09/2013 10:20", /5 September or 9 May/, ["2013-09-05T10:20:00Z", "2013-05-09T10:20:00Z"]],
  ["8796", /MJD or MJD2000 in front/, ["MJD 8796", "MJD2000 8796"]],
  ["60340", /MJD or MJD2000 in front/, ["MJD 60340", "MJD2000 60340"]],
  ["2024/31/1", /no month 31/, ["2024-01-31"]],
  ["31/01/24", /four digits/, []],
  ["31 Jan 24", /four digits/, []],
  ["2023-02-29", /February 2023 has 28 days/, []],
  ["02/30/1900", /February 1900 has 28 days/, []],
  ["2023-366", /no day 366/, []],
  ["Mon 31 Jan 2024", /weekday/, ["2024-01-31"]],
  ["2024-01-31 25:00", /no such time/, []],
  ["2024-01-31 13:00 pm", /no such time/, []],
  ["2024-01-31 10:20:60", /leap second/, []],
  ["2024-01-31 10:20 CET", /CET.*not a zone/, []],
  ["2024-01-31 10:205", /not a time/, []],
  ["2024-01", /not a date/, []],
  ["2024-01-31 noon", /not a date/, []],
  ["JD 1e9", /not a date/, []],
  ["JD 99999999", /years 1 to 9999/, []],
  ["", /needed/, []],
])("%j is refused with its reason and its suggestions", (text, reason, offered) => {
  const parsed = readTypedDate(text);
  expect(parsed).toMatchObject({ problem: expect.stringMatching(reason) });
  expect("suggestions" in parsed ? parsed.suggestions?.map((suggestion) => suggestion.text) : []).toEqual(offered);
});

test("any moment reads back from ISO, from mail's form and from its own words", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: -2.2e9, max: 4.1e9 }), (seconds) => {
      const moment = new Date(seconds * 1000);
      const value = moment.toISOString().replace(".000", "");
      for (const text of [value, moment.toUTCString(), dateInWords(value)]) {
        expect(readTypedDate(text)).toMatchObject({ value });
      }
    }),
    seeded,
  );
});

test("a mutated text gives a day that exists, or a reason", async () => {
  await fc.assert(
    fc.property(mutationsOf(Object.values(readings).flat()), (text) => {
      const parsed = readTypedDate(text);
      if ("problem" in parsed) return void expect(parsed.problem).not.toMatch(/^$|undefined|NaN/);
      expect(parsed.value).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/);
      const minute = parsed.value.slice(0, 16);
      expect(new Date(`${minute}Z`).toISOString().slice(0, 16)).toBe(minute);
    }),
    seeded,
  );
});
