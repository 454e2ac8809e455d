"use strict";
const PAGE = 100;
const form = document.getElementById("filters");
const rows = Array.from(document.querySelectorAll("#designs tbody tr"));
const shortcuts = document.querySelectorAll("[data-filter]");
let names = null;
let matching = rows;
let shown = [];
let first = 0;

// Full-width and half-width letters, upper and lower case, and both kinds of slash all match.
const folded = (text) => text.normalize("NFKC").toLowerCase().replace(/[\\¥]/g, "/");

function filter() {
  const chosen = Object.fromEntries(new FormData(form));
  const words = folded(chosen.words).split(/\s+/).filter(Boolean);
  const exact = ["verdict", "seriousness", "year", "system"].filter((name) => chosen[name]);
  if (words.length) names ??= rows.map((row) => folded(row.cells[2].textContent));
  matching = rows.filter(
    (row, place) =>
      exact.every((name) => row.getAttribute("data-" + name) === chosen[name]) &&
      (!chosen.rule || row.getAttribute("data-rule").includes(chosen.rule + " ")) &&
      words.every((word) => names[place].includes(word)),
  );
  // Paper has no pages to turn, so every row that matches is printed.
  const kept = new Set(matching);
  for (const row of rows) if (row.hidden === kept.has(row)) row.hidden = !row.hidden;
  for (const button of shortcuts) button.setAttribute("aria-pressed", chosen[button.dataset.filter] === button.dataset.value);
  turnTo(0);
}

function show(these) {
  for (const row of shown) row.className = "";
  shown = these;
  for (const row of shown) row.className = "shown";
}

function turnTo(start) {
  first = Math.max(0, Math.min(start, PAGE * Math.floor((matching.length - 1) / PAGE)));
  show(matching.slice(first, first + PAGE));
  const figures = { first: first + 1, last: first + shown.length, count: matching.length };
  for (const label of document.querySelectorAll(".pager span")) {
    label.textContent = shown.length ? label.dataset.some.replace(/\{(\w+)\}/g, (_, name) => figures[name]) : label.dataset.none;
  }
  for (const button of document.querySelectorAll("[data-step]")) {
    button.hidden = matching.length <= PAGE;
    button.disabled = button.dataset.step < 0 ? first === 0 : figures.last === matching.length;
  }
  // The address keeps the filters, so that they are still there on coming back from a report.
  const kept = new URLSearchParams([...new FormData(form), ["from", first || ""]].filter(([, value]) => value));
  if (kept.toString() || location.hash.includes("=")) history.replaceState(null, "", "#" + kept);
}

form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
document.getElementById("clear").addEventListener("click", () => {
  form.reset();
  filter();
});
for (const button of shortcuts) {
  button.addEventListener("click", () => {
    const field = form.elements[button.dataset.filter];
    field.value = field.value === button.dataset.value ? "" : button.dataset.value;
    filter();
    if (field.value) document.getElementById("list").scrollIntoView();
  });
}
for (const button of document.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => {
    turnTo(first + PAGE * button.dataset.step);
    document.getElementById("list").scrollIntoView();
  });
}

// A jump within the page would put its own target in the address, in place of the filters.
for (const link of document.querySelectorAll('a[href^="#"]')) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    history.pushState(null, "", location.href);
    document.querySelector(link.hash).scrollIntoView();
  });
}

function recall() {
  const remembered = new URLSearchParams(location.hash.slice(1));
  for (const field of form.elements) if (field.name) field.value = remembered.get(field.name) ?? "";
  filter();
  turnTo(Number(remembered.get("from")) || 0);
}

// On coming back, a browser may empty the fields after this script has run.
window.addEventListener("pageshow", recall);
window.addEventListener("popstate", recall);
recall();
