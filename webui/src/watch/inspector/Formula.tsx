import { h, type JSX } from "preact";

function token(text: string): JSX.Element {
  const [base = "", subscript] = text.split("_");
  if (subscript) return h("msub", null, token(base), token(subscript));
  if (/^\d/.test(text)) return h("mn", null, text);
  // Upright letters and fixed brackets need no mathematical font.
  if (/^\p{L}/u.test(text)) return h("mi", { mathvariant: "normal" }, text);
  return h("mo", { stretchy: "false" }, text);
}

/** MathML for symbols separated by spaces, with `_` before a subscript. */
export function Formula({ text }: { text: string }): JSX.Element {
  return h("math", null, ...text.split(" ").map(token));
}
