// The page holds the files and sends them with each request. Its words come from data attributes.
const MODEL_NAME = /\.(ifc|ifcxml|ifczip|xml|zip)$/i;
const SHEET_NAME = /\.(xls[xm]?|csv|tsv|txt|pdf)$/i;
const FACTS_NAME = /\.(json|with\.xlsx)$/i;
const LAYOUT_NAME = /\.ya?ml$/i;
const NOTHING = { design: null, facts: null, pipingSystem: "", answers: {} };

let held = NOTHING;
// It outlasts the design, since it serves all of a contractor's sheets.
let layout = null;
// Aborted when anything newer is asked for, so that a late answer never stands under another file's name.
let latest = new AbortController();

const byId = (id) => document.getElementById(id);
const words = () => document.body.dataset;

class Refusal extends Error {
  lacking = [];
}

function show({ status = "", problem = "", report = null, lacking = [] }) {
  const isModel = MODEL_NAME.test(held.design?.name ?? "");
  byId("design").hidden = !held.design;
  byId("design-name").textContent = held.design?.name ?? "";
  byId("model").hidden = !isModel;
  byId("model-hint").hidden = !(isModel && problem);
  byId("facts-name").textContent = held.facts?.name ?? byId("facts-name").dataset.none;
  byId("piping-system").value = held.pipingSystem;
  byId("start").hidden = Boolean(status || report || isModel || lacking.length);
  byId("outputs").hidden = !report;
  byId("status").textContent = status;
  showQuestions(lacking);
  showProblem(problem);
  showReport(report);
}

function showQuestions(wanted) {
  const fields = [...byId("answers").elements].filter((field) => field.name);
  for (const field of fields) {
    field.value = field.name === "worksheet" ? held.pipingSystem : (held.answers[field.name] ?? "");
    field.ariaInvalid = wanted.includes(field.name);
  }
  const given = fields.filter((field) => held.answers[field.name]).map((field) => field.labels[0].firstChild.data.trim());
  byId("answered").textContent = [...(given.length ? given : [held.facts?.name]), layout?.name].filter(Boolean).join(", ");
  byId("layout-name").textContent = layout?.name ?? byId("layout-name").dataset.none;
  byId("drop-layout").hidden = !layout;
  byId("sheet").hidden = !(SHEET_NAME.test(held.design?.name ?? "") || layout);
  const first = fields.find((field) => wanted.includes(field.name));
  byId("sheet").open = Boolean(first);
  first?.focus();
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
  if (response.ok) return response.blob();
  const lacking = response.headers.get("Haikan-Lacking")?.split(" ") ?? [];
  throw Object.assign(new Refusal((await response.text()).trimEnd()), { lacking });
}

function send(route, signal) {
  const body = new FormData();
  body.set("design", held.design);
  if (held.facts) body.set("facts", held.facts);
  if (layout) body.set("layout", layout);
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
    if (!signal.aborted) show({ problem: explained(error), lacking: error.lacking });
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
    const all = await obtainFiles();
    const named = (pattern) => all.filter((file) => pattern.test(file.name));
    const files = all.filter((file) => !LAYOUT_NAME.test(file.name));
    const sheets = named(FACTS_NAME).length ? named(SHEET_NAME).filter((file) => !FACTS_NAME.test(file.name)) : [];
    const designs = named(MODEL_NAME).length ? named(MODEL_NAME) : sheets;
    const isPair = files.length === 2 && designs.length === 1;
    if (named(LAYOUT_NAME).length > 1 || (files.length > 1 && !isPair)) throw new Refusal(words().oneAtATime);
    [layout = layout] = await copies(named(LAYOUT_NAME));
    const [design, facts = null] = await copies([...designs, ...files.filter((file) => !designs.includes(file))]);
    return { ...NOTHING, design, facts };
  });
}

function takeFacts(file) {
  const kept = (held = { ...held, facts: null });
  return check(async () => ({ ...kept, facts: (await copies([file], kept.design.size))[0] }));
}

function takeLayout(file) {
  return check(async () => {
    [layout] = await copies(file ? [file] : []);
    return held;
  });
}

const takeFiles = (files) =>
  files.length === 1 && LAYOUT_NAME.test(files[0].name) ? takeLayout(files[0]) : takeDesign(() => files);

// The answers go as a facts file, so the report lists what they changed.
function takeAnswers(form) {
  const { worksheet, ...typed } = Object.fromEntries(new FormData(form));
  const answers = Object.fromEntries(Object.entries(typed).filter(([, value]) => value.trim()));
  const data = {};
  for (const [path, value] of Object.entries(answers)) {
    const [section, name] = path.split(".");
    (data[section] ??= {})[name] = value;
  }
  const dropped = Object.keys(held.answers).length ? null : held.facts;
  const facts = Object.keys(data).length ? new File([JSON.stringify(data)], form.dataset.name) : dropped;
  held = { ...held, facts, answers, pipingSystem: worksheet };
  return check(() => held);
}

const actions = {
  chooseDesign: () => byId("design-input").click(),
  chooseFacts: () => byId("facts-input").click(),
  chooseLayout: () => byId("layout-input").click(),
  dropLayout: () => takeLayout(null),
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
    else if (target.id === "layout-input") takeLayout(files[0]);
    else takeFiles(files);
  }
});

document.addEventListener("submit", (event) => {
  if (event.target.id !== "answers") return;
  event.preventDefault();
  takeAnswers(event.target);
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
    else takeFiles(files);
  });
  within.addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || byId("report").hidden) return;
    event.preventDefault();
    actions.print();
  });
}

listenForFilesAndKeys(document);
