// Files that the user takes away.
import { actions, element, say, tell } from "./dom.js";
import { send, settled, state } from "./work.js";

const stem = () => state.work.design.file.name.replace(/\.[^.]*$/, "");
export const nameFor = (ending) => `${stem()}_${ending}`;

export function download(content, name) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// For a route that needs more than the design, what gives the rest of its request.
export const requests = {
  // What is saved is the sheet on the page, whether or not it has been edited.
  async "/design"() {
    if (!state.work.design.draft) await settled();
    return { draft: state.work.design.draft ?? (!state.isStale && state.desk.draft) };
  },
};

// The sheet to hand in bears no verdict.
async function warnOfVerdict() {
  await settled();
  const { verdict } = state.desk ?? {};
  if (verdict && verdict !== "pass") tell(say("hand_in.told", { verdict: say(`terms.verdict.${verdict}`) }), verdict);
}

actions.save = async (control) => {
  const { route, ending } = control.dataset;
  const name = nameFor(ending);
  tell("");
  control.disabled = true;
  document.body.classList.add("saving");
  try {
    download(await send(route, await requests[route.split("?")[0]]?.()), name);
    if (route.startsWith("/sheet")) await warnOfVerdict();
  } finally {
    control.disabled = false;
    document.body.classList.remove("saving");
  }
};
