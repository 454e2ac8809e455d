// Words, elements and actions. Text only ever enters the page as text.
const words = JSON.parse(document.getElementById("words").textContent);

export const lang = document.documentElement.lang;
export const byId = (id) => document.getElementById(id);

// A key with no area is one of web.yaml.
export const say = (key, values = {}) =>
  (words[`web.${key}`] ?? words[key]).replace(/\{(\w+)\}/g, (_, name) => values[name]);

// `element("td.num.fail", { title }, text)`. Children that are empty or false are left out.
export function element(kind, properties = {}, ...children) {
  const [tag, ...classes] = kind.split(".");
  const made = Object.assign(document.createElement(tag), properties);
  made.classList.add(...classes.filter(Boolean));
  fill(made, children);
  return made;
}

export const fill = (parent, ...children) => parent.replaceChildren(...children.flat(9).filter(Boolean));

// As `fill`, but children that are already in place are not touched, and keep their focus.
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  for (const [index, child] of children.entries()) {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  }
}

export const button = (text, onclick, kind = "button") => element(`button.${kind}`, { type: "button", onclick }, text);
export const option = (value, text) => element("option", { value }, text);
export const badge = (status, text) => element(`span.badge.${status}`, {}, text);

export function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function tell(text, tone = "fail") {
  byId("problem").textContent = text;
  byId("message").className = `notice ${tone}`;
  byId("message").hidden = !text;
}

// What a control with `data-action` does. Each part of the page adds its own.
export const actions = { dismiss: () => tell("") };

// An error that is for the user to read.
export class Refusal extends Error {}

export async function telling(task) {
  try {
    return await task();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell(error.message);
  }
}

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-action]");
  if (!control) return;
  event.preventDefault();
  control.closest("[popover]")?.hidePopover();
  telling(() => actions[control.dataset.action](control));
});
