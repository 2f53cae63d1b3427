// Writes the page's types from the protocol's schema, so that the two cannot drift apart.
import { readFile, writeFile } from "node:fs/promises";
import { compile } from "json-schema-to-typescript";

const source = new URL("../../docs/protocol.schema.json", import.meta.url);
const target = new URL("../src/api/schema.generated.ts", import.meta.url);

const { $defs } = JSON.parse(await readFile(source, "utf8"));

/** A definition with the fields of those it extends. The generator would lose some of them, and their `required`. */
function flatten({ allOf, ...own }) {
  if (!allOf) return own;
  const parts = [...allOf.map(({ $ref }) => flatten($defs[$ref.split("/").at(-1)])), own];
  return {
    ...own,
    required: [...new Set(parts.flatMap((part) => part.required ?? []))],
    properties: structuredClone(Object.assign({}, ...parts.map((part) => part.properties))),
  };
}

const flat = Object.fromEntries(Object.entries($defs).map(([name, definition]) => [name, flatten(definition)]));
const types = await compile({ type: "object", $defs: flat }, "Protocol", {
  bannerComment: "// Generated from docs/protocol.schema.json by `npm run types`. Edit the schema, not this file.",
  // The schema's objects are open, but an index signature would hide a misspelt field.
  additionalProperties: false,
  unreachableDefinitions: true,
});
// Unlike an interface, an alias can be passed where a record is wanted.
await writeFile(target, types.replaceAll(/^export interface (\w+)/gm, "export type $1 ="));
