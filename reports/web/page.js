// The page holds the files and sends them with each request. Its words come from data attributes.
const MODEL_NAME = /\.(ifc|ifcxml|ifczip|xml|zip)$/i;
const NOTHING = { design: null, facts: null, pipingSystem: "" };

let held = NOTHING;
// Aborted when anything newer is asked for, so that a late answer never stands under another file's name.
let latest = new AbortController();

const byId = (id) => document.getElementById(id);
const words = () => document.body.dataset;

class Refusal extends Error {}

function show({ status = "", problem = "", report = null }) {
  const isModel = MODEL_NAME.test(held.design?.name ?? "");
  byId("design").hidden = !held.design;
  byId("design-name").textContent = held.design?.name ?? "";
  byId("model").hidden = !isModel;
  byId("model-hint").hidden = !(isModel && problem);
  byId("facts-name").textContent = held.facts?.name ?? byId("facts-name").dataset.none;
  byId("piping-system").value = held.pipingSystem;
  byId("start").hidden = Boolean(status || report || isModel);
  byId("outputs").hidden = !report;
  byId("status").textContent = status;
  showProblem(problem);
  showReport(report);
}

function showProblem(problem) {
  byId("problem").textContent = problem;
  byId("problem").hidden = !problem;
}

function showReport(report) {
  // A new frame each time, or the browser's Back would bring up the report of an earlier file.
  const old = byId("report");
  const frame = old.cloneNode();
  URL.revokeObjectURL(old.src);
  frame.removeAttribute("src");
  frame.hidden = !report;
  if (report) {
    frame.src = URL.createObjectURL(new Blob([report], { type: "text/html;charset=utf-8" }));
    frame.addEventListener("load", () => listenForFilesAndKeys(frame.contentDocument));
  }
  old.replaceWith(frame);
}

async function ask(route, options) {
  const response = await fetch(route, options);
  if (!response.ok) throw new Refusal((await response.text()).trimEnd());
  return response.blob();
}

function send(route, signal) {
  const body = new FormData();
  body.set("design", held.design);
  if (held.facts) body.set("facts", held.facts);
  body.set("piping_system", held.pipingSystem);
  return ask(route, { method: "POST", body, signal });
}

const explained = (error) => (error instanceof Refusal ? error.message : words().unreachable);

// `obtain` gives what to hold from now on. That is then checked.
async function check(obtain) {
  latest.abort();
  const { signal } = (latest = new AbortController());
  show({ status: words().working });
  try {
    const obtained = await obtain();
    signal.throwIfAborted();
    held = obtained;
    if (!held.design) return show({});
    show({ status: words().working });
    const report = await send(`/report?format=html&lang=${document.documentElement.lang}`, signal);
    signal.throwIfAborted();
    show({ report });
  } catch (error) {
    if (!signal.aborted) show({ problem: explained(error) });
  }
}

// Copies, so that a download matches the report on screen even if the files have been edited since.
async function copies(files, alreadyHeld = 0) {
  if (files.reduce((sum, file) => sum + file.size, alreadyHeld) > Number(words().mostBytes)) {
    throw new Refusal(words().tooLarge);
  }
  const copy = (file) =>
    file.arrayBuffer().then(
      (bytes) => new File([bytes], file.name),
      () => Promise.reject(new Refusal(`${file.name}: ${words().unreadable}`)),
    );
  return Promise.all(files.map(copy));
}

// A new design starts afresh: facts written for one model are never applied to another.
function takeDesign(obtainFiles) {
  held = NOTHING;
  return check(async () => {
    const files = await obtainFiles();
    const models = files.filter((file) => MODEL_NAME.test(file.name));
    if (files.length > 2 || (files.length === 2 && models.length !== 1)) throw new Refusal(words().oneAtATime);
    const [design, facts = null] = await copies([...models, ...files.filter((file) => !models.includes(file))]);
    return { ...NOTHING, design, facts };
  });
}

function takeFacts(file) {
  const kept = (held = { ...held, facts: null });
  return check(async () => ({ ...kept, facts: (await copies([file], kept.design.size))[0] }));
}

const actions = {
  chooseDesign: () => byId("design-input").click(),
  chooseFacts: () => byId("facts-input").click(),
  close: () => check(() => NOTHING),
  print: () => byId("report").contentWindow.print(),

  tryExample({ dataset }) {
    const fetched = async (path) => new File([await ask(`/examples/${path}`)], path.split("/").pop());
    return takeDesign(() => Promise.all(dataset.files.split(" ").map(fetched)));
  },

  async save(button) {
    const { signal } = latest;
    const name = `${held.design.name.replace(/\.[^.]*$/, "")}_${button.dataset.ending}`;
    button.disabled = true;
    if (!byId("report").hidden) showProblem("");
    try {
      const href = URL.createObjectURL(await send(button.dataset.route, signal));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      if (!signal.aborted) showProblem(explained(error));
    }
    button.disabled = false;
  },

  // In place, since loading the page anew would drop the files.
  translate: ({ href }) =>
    check(async () => {
      const other = new DOMParser().parseFromString(await (await ask(href)).text(), "text/html");
      other.querySelector("noscript").remove();
      document.documentElement.lang = other.documentElement.lang;
      document.title = other.title;
      URL.revokeObjectURL(byId("report").src);
      document.body.replaceWith(other.body);
      history.replaceState(null, "", href);
      byId("language").focus();
      return held;
    }),
};

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-action]");
  if (!control) return;
  event.preventDefault();
  actions[control.dataset.action](control);
});

document.addEventListener("change", ({ target }) => {
  if (target.id === "piping-system") {
    held = { ...held, pipingSystem: target.value };
    check(() => held);
  } else if (target.files?.length) {
    const files = [...target.files];
    // Emptied, so that the same file can be chosen again once it is corrected.
    target.value = "";
    if (target.id === "facts-input") takeFacts(files[0]);
    else takeDesign(() => files);
  }
});

function listenForFilesAndKeys(within) {
  const highlight = (on) => document.body.classList.toggle("dragging", on);
  within.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    highlight(true);
  });
  within.addEventListener("dragleave", () => highlight(false));
  within.addEventListener("drop", (event) => {
    const files = [...event.dataTransfer.files];
    if (!files.length) return;
    event.preventDefault();
    highlight(false);
    const wantsFacts = !byId("model-hint").hidden || event.target.closest("#model");
    if (wantsFacts && files.length === 1 && !MODEL_NAME.test(files[0].name)) takeFacts(files[0]);
    else takeDesign(() => files);
  });
  within.addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || byId("report").hidden) return;
    event.preventDefault();
    actions.print();
  });
}

listenForFilesAndKeys(document);
