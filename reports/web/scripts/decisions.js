// The reviewer's decisions. The server writes their file, and the browser keeps it.
import { actions, arrange, badge, button, byId, element, fill, lang, say, tell, telling, today } from "./dom.js";
import { download, nameFor } from "./saving.js";
import { change, note, onChange, send, state } from "./work.js";

const MOST_PLACES = 30;
const IN_ERAS = new Intl.DateTimeFormat("ja-u-ca-japanese", { dateStyle: "long", timeZone: "UTC" });
const TONES = { rejected: "fail", waived: "review", accepted: "pass", confirmed: "pass" };

// By what each card shows, so that one which has not changed keeps what is being typed into it.
let cards = new Map();
// Each decision is added to the file that the one before it gave.
let queue = Promise.resolve();

// Not kept, so that tomorrow's decisions have tomorrow's date.
let chosenDay = null;
// The design whose findings are on the cards. A decision is never put on figures that the reviewer has not seen.
let seen = null;

const reviewer = () => ({ by: state.work.notes.by ?? state.usual.by ?? "", on: chosenDay ?? today() });
const typed = (name, value) => note({ notes: { ...state.work.notes, [name]: value } });

function decide(chosen, fields) {
  const design = seen;
  const isCurrent = () => state.work?.design === design;
  tell("");
  queue = queue.then(() =>
    telling(async () => {
      const decisions = isCurrent() && (await (await send("/decide", { asked: { fields, chosen } })).text());
      if (isCurrent()) change({ decisions });
      else tell(say("decisions.not_made"), "review");
    }),
  );
}

const told = ({ reason, by, on }) =>
  say("decisions.told", { reason, by, on: lang === "ja" ? IN_ERAS.format(new Date(on)) : on });

function standing({ decision, state: validity }) {
  const outcome = say(`review.outcome.${decision.outcome}`);
  if (validity === "holds")
    return element("p.standing", {}, badge(TONES[decision.outcome], outcome), " ", told(decision));
  return element(
    "p.standing.notice.review",
    {},
    element("b", {}, say("decisions.lapsed")),
    element("br"),
    element("s", {}, `${outcome} ${told(decision)}`),
  );
}

function card(item, isOfSeveral) {
  const { places, status } = item;
  const isConfirm = status === "confirm";
  const name = `reason ${places[0].id}`;
  const standings = places.map((place) =>
    JSON.stringify(
      place.standing && { ...place.standing.decision, key: 0, said: 0, figures: 0, state: place.standing.state },
    ),
  );
  const isAlike = new Set(standings).size === 1;
  const isSettled = places.every((place) => place.standing?.state === "holds");
  // Places that are too many to list are decided together.
  const boxes =
    places.slice(1).length && places.length <= MOST_PLACES && !isSettled
      ? places.map((place) => element("input", { type: "checkbox", checked: place.standing?.state !== "holds" }))
      : [];
  const line = (place, index) => [
    element("label", {}, boxes[index], " ", element("b", {}, place.place), " ", place.text),
    !isAlike && place.standing && standing(place.standing),
  ];
  const reason = element("input.grow", {
    value: state.work.notes[name] ?? (isConfirm ? say("decisions.seen") : ""),
    placeholder: say("decisions.reason"),
    ariaLabel: say("decisions.reason"),
    oninput: () => typed(name, reason.value),
  });
  const act = (outcome) => () => {
    const fields = { ...reviewer(), outcome, reason: reason.value };
    const { by, on } = byId("reviewer").elements;
    // The words that stand ready say that all is well.
    const isUnsaid = outcome === "rejected" && reason.value === say("decisions.seen");
    const lacking = [by, on, reason].find((field) => !field.value.trim()) ?? (isUnsaid && reason);
    if (lacking) {
      tell(say("decisions.needs"), "review");
      return lacking.select();
    }
    decide(
      places.filter((_, index) => boxes[index]?.checked ?? true).map(({ id }) => id),
      fields,
    );
  };
  const withdraw = () =>
    decide(
      places.map(({ id }) => id),
      {},
    );
  return element(
    `article.card.${isSettled ? "settled" : ""}`,
    { ariaLabel: item.number },
    element(
      "h3",
      {},
      element("span", {}, `${item.number}. ${item.title}`, isOfSeveral && element("span.tag", {}, item.part ?? "")),
      isConfirm ? element("span.tag", {}, say("decisions.to_confirm")) : badge(status, say(`terms.status.${status}`)),
    ),
    !isConfirm && places.slice(0, MOST_PLACES).map(line),
    places.length > MOST_PLACES && element("p", {}, say("more_places", { count: places.length - MOST_PLACES })),
    element("p.muted.small", {}, item.source),
    isAlike && places[0].standing && standing(places[0].standing),
    element(
      "p.group",
      {},
      !isSettled && [reason, item.outcomes.map((outcome) => button(say(`review.action.${outcome}`), act(outcome)))],
      places.some((place) => place.standing) && button(say("decisions.withdraw"), withdraw, "link"),
    ),
  );
}

function draw({ items, gone }, isOfSeveral) {
  const old = cards;
  const keyOf = (item) => state.work.id + JSON.stringify(item);
  cards = new Map(items.map((item) => [keyOf(item), old.get(keyOf(item)) ?? card(item, isOfSeveral)]));
  const list = byId("items");
  arrange(list, [...cards.values()]);
  list.dataset.empty = say("decisions.nothing");
  const line = (decision) =>
    element(
      "li",
      {},
      decision.said,
      element("div.muted", {}, `${say(`review.outcome.${decision.outcome}`)} ${told(decision)}`),
    );
  const summary = element("summary", {}, say("decisions.gone", { count: gone.length }));
  fill(byId("gone"), gone.length && element("details", {}, summary, element("ul", {}, gone.map(line))));
}

let drawn = null;

onChange(() => {
  const { desk, view } = state;
  if (view !== "decisions" || !desk?.review) return;
  for (const [name, value] of Object.entries(reviewer())) {
    const field = byId("reviewer").elements[name];
    if (field !== document.activeElement) field.value = value;
  }
  if (desk !== drawn) draw(desk.review, desk.systems.length > 0);
  drawn = desk;
  if (!state.isStale) seen = state.work.design;
});

byId("reviewer").addEventListener("submit", (event) => event.preventDefault());

byId("reviewer").addEventListener("input", ({ target }) => {
  if (target.name === "on") chosenDay = target.value;
  else typed(target.name, target.value);
});

Object.assign(actions, {
  async saveDecisions() {
    await queue;
    download(new Blob([state.work.decisions]), nameFor(say("name.decisions_file")));
  },
  clearDecisions: () => confirm(say("decisions.sure")) && change({ decisions: "" }),
});
