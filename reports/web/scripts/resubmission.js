// A design of a building that has been checked before takes over that review: its decisions, and it to compare with.
import { say, tell } from "./dom.js";
import { keptWork, keptWorks } from "./storage.js";
import { announce, change, note, onChange, state } from "./work.js";

let lookedFor = "";

async function link({ id, project, system, sha256 }) {
  const others = (await keptWorks()).filter((kept) => kept.id !== id);
  const latest = (entry) => others.map(entry).find(Boolean) ?? "";
  state.usual = {
    by: latest(({ notes }) => notes.by),
    sender: latest(({ letter }) => letter.sender),
    contact: latest(({ letter }) => letter.contact),
  };
  // What haikan fixed was never submitted.
  const same = others.find(
    (kept) => kept.verdict && !kept.isFixed && kept.project === project && kept.system === system,
  );
  const before = same && !state.work?.isLinked && (await keptWork(same.id));
  const { work } = state;
  if (work?.id !== id) return;
  if (!before) {
    note({ isLinked: true });
    return announce();
  }
  const isSameFile = before.sha256 === sha256;
  const earlier = work.earlier ?? (isSameFile ? before.earlier : before.design);
  const decisions = work.decisions || before.decisions;
  // A resubmission is answered by a new letter, to the same people.
  const addressed = before.letter.to ? { to: before.letter.to } : {};
  const letter = { ...(isSameFile ? before.letter : addressed), ...work.letter };
  const told = [
    earlier && !isSameFile && say("linked", { name: before.name }),
    decisions !== work.decisions && say("linked.decisions"),
  ];
  tell(told.filter(Boolean).join(" "), "");
  const taken = { isLinked: true, earlier, decisions, letter };
  if (decisions !== work.decisions) return change(taken);
  note(taken);
  announce();
}

onChange(() => {
  const { work, desk, isStale } = state;
  if (!desk?.verdict || isStale || lookedFor === work.id) return;
  lookedFor = work.id;
  link(work);
});
