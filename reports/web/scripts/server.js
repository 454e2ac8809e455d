// Requests. The server keeps no design, so each one carries the whole design.
import { lang, Refusal, say } from "./dom.js";

export class Unreachable extends Refusal {}

export async function ask(route, options) {
  let response;
  let content;
  try {
    response = await fetch(`${route}${route.includes("?") ? "&" : "?"}lang=${lang}`, options);
    content = await response.blob();
  } catch {
    throw new Unreachable(say("unreachable"));
  }
  if (!response.ok) throw new Refusal((await content.text()).trimEnd());
  return content;
}

export const jsonFile = (value) => new File([JSON.stringify(value)], "typed.json");

// The parts of a request that say what a design is. Of an edited one, the file gives only its name.
export function partsOf(design, layouts, prefix = "") {
  const { file, facts, answers, taught, draft, pipingSystem } = design;
  const parts = draft
    ? [
        ["design", new File([], file.name)],
        ["typed", jsonFile({ draft })],
      ]
    : [
        ["design", file],
        ["facts", facts],
        ["piping_system", pipingSystem],
        ["typed", jsonFile({ answers, taught })],
        ...layouts.map((layout) => ["layout", layout.file]),
      ];
  return parts.map(([name, value]) => [prefix + name, value]);
}

export function post(route, parts, signal) {
  const body = new FormData();
  for (const [name, value] of parts) if (value) body.append(name, value);
  return ask(route, { method: "POST", body, signal });
}
