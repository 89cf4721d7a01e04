import { isFields, isList } from "./paths.ts";

const itemsPerChunk = 20_000;

/** A result as JSON: typed arrays become lists, each on one line, and `NaN` becomes null. */
export function resultToJson(result: unknown): string {
  return [...jsonChunks(result)].join("");
}

/** The same text in pieces, as the largest grids do not fit in one string. */
export function* jsonChunks(value: unknown, indent = ""): Generator<string> {
  if (isList(value) && (typeof value[0] === "number" || value.length === 0)) {
    yield* numberChunks(value);
  } else if (isList(value)) {
    yield* memberChunks(
      "[",
      Array.from(value, (item) => ["", item]),
      "]",
      indent,
    );
  } else if (isFields(value)) {
    const given = Object.entries(value).filter(([, member]) => member !== undefined);
    yield* memberChunks(
      "{",
      given.map(([name, member]) => [`${JSON.stringify(name)}: `, member]),
      "}",
      indent,
    );
  } else {
    yield JSON.stringify(value) ?? "null";
  }
}

function* numberChunks(numbers: ArrayLike<unknown>): Generator<string> {
  yield "[";
  for (let first = 0; first < numbers.length; first += itemsPerChunk) {
    const slice: unknown[] = Array.prototype.slice.call(numbers, first, first + itemsPerChunk);
    yield `${first > 0 ? "," : ""}${JSON.stringify(slice).slice(1, -1)}`;
  }
  yield "]";
}

function* memberChunks(open: string, members: [string, unknown][], close: string, indent: string): Generator<string> {
  yield open;
  for (const [index, [prefix, member]] of members.entries()) {
    yield `${index > 0 ? "," : ""}\n${indent}  ${prefix}`;
    yield* jsonChunks(member, `${indent}  `);
  }
  yield members.length > 0 ? `\n${indent}${close}` : close;
}
