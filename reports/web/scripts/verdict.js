// The verdict beside the sheet. A problem leads to its cell.
import { actions, badge, button, byId, element, fill, say } from "./dom.js";
import { goTo } from "./sheet.js";
import { changeDesign, check, onChange, showView, state } from "./work.js";

const FIRST_PLACES = 3;
let drawn = [];

const lead = (text, cell) => (cell && state.desk.form ? button(text, () => goTo(cell), "link") : text);
const banner = (tone, word) =>
  element(`p.word.${tone}`, {}, element("span", {}, say("verdict")), element("strong", {}, word));

const offerToFix = (words) =>
  element(
    "p",
    {},
    button(say(words), () => actions.fix(), "button.wide"),
  );

// It stands for the entry of the Save menu.
function offerToHandIn() {
  const save = () => byId("saves").querySelector("[data-route='/sheet?format=xlsx']").click();
  return element("p", {}, button(say("hand_in.offer"), save, "button.wide"));
}

function problem({ number, status, title, count, places, cause, remedy }) {
  const place = (each) => element("p", {}, element("b", {}, lead(each.place, each.cell)), " ", each.reason);
  const advice = (kind, text) => text && element("p.advice", {}, element("b", {}, say(`report.${kind}`)), text);
  const rest = places.slice(FIRST_PLACES);
  return element(
    `li.${status}`,
    {},
    element("h3", {}, element("span", {}, `${number}. ${title}`), badge(status, say(`terms.status.${status}`))),
    places.slice(0, FIRST_PLACES).map(place),
    rest.length &&
      element(
        "details",
        {},
        element("summary", {}, say("more_places", { count: count - FIRST_PLACES })),
        rest.map(place),
      ),
    advice("cause", cause),
    advice("remedy", remedy),
  );
}

function systems({ systems = [] }) {
  const { pipingSystem, draft } = state.work.design;
  const pick = (name) => () => changeDesign({ pipingSystem: name });
  if (pipingSystem && !draft) {
    const only = say("only_system", { name: state.desk.part ?? pipingSystem });
    return element("p.notice.review", {}, only, " ", button(say("every_system"), pick(""), "link"));
  }
  const one = ({ part, verdict, number }) =>
    element("p", {}, badge(verdict, say(`terms.verdict.${verdict}`)), " ", button(part, pick(String(number)), "link"));
  return systems.length > 0 && element("div.notice", {}, say("several_systems"), systems.map(one));
}

function verdict(desk) {
  const head = ({ name, figure, short }) =>
    element(
      short ? "div.fail" : "div",
      {},
      element("dt", {}, name),
      element("dd", {}, figure, element("small", {}, " m")),
    );
  const conclusion = desk.review.conclusion;
  return [
    banner(desk.verdict, say(`terms.verdict.${desk.verdict}`)),
    conclusion && element("p.conclusion", {}, say("conclusion"), element("b", {}, conclusion)),
    desk.review.lapsed &&
      element(
        "p.notice.review",
        {},
        button(say("decisions.some_lapsed", { count: desk.review.lapsed }), () => showView("decisions"), "link"),
      ),
    element("dl.heads", {}, desk.heads.map(head)),
    element("p.muted.small", {}, desk.covers),
    systems(desk),
    desk.verdict === "pass" ? offerToHandIn() : offerToFix("fix.plan"),
    element("ol.plain", {}, desk.problems.map(problem)),
  ];
}

function error({ text, cause, cell }) {
  const place = cause && text.endsWith(cause) ? text.slice(0, -cause.length) : "";
  return element("li", {}, lead([element("b", {}, place), text.slice(place.length)], cell));
}

const errors = (desk) => [
  banner("not_applicable", say("not_checked")),
  element("p.muted.small", {}, say(desk.form ? "not_checked.lead" : "not_checked.unread")),
  systems(desk),
  desk.unsized && offerToFix("fix.size"),
  element("ul.plain", { id: "errors" }, desk.errors.map(error)),
  desk.more_errors && element("p", {}, say("more_places", { count: desk.more_errors })),
];

onChange(() => {
  const { work, desk, failure } = state;
  if (drawn[0] === desk && drawn[1] === failure) return;
  drawn = [desk, failure];
  // An old verdict never stands beside a sheet that could not be checked.
  const failed = () => [
    banner("not_applicable", say("not_checked")),
    element("p.notice.fail", { role: "alert" }, failure),
    button(say("again"), check),
  ];
  fill(byId("verdict"), work && (failure ? failed() : desk && (desk.verdict ? verdict(desk) : errors(desk))));
});
