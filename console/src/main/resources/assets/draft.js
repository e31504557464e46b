// Keeps what was typed in this tab's storage: the whole page across a switch of language, and the
// checkout's address until the order is placed or the customer signs out.
"use strict";

const main = document.getElementById("main");
const ADDRESS = "mizan-address";
const SWITCHING = "mizan-switching";
const TYPED = "select, input:not([type=hidden], [name=quantity])";
let signingOut = false;

function save(key, part, cards = []) {
  const fields = [...part.querySelectorAll(TYPED)]
    .filter((field) => field.type !== "radio" || field.checked)
    .map((field) => [field.name, field.type === "checkbox" ? field.checked : field.value]);
  sessionStorage.setItem(key, JSON.stringify({ account: main.dataset.account, fields, cards }));
}

function read(key) {
  const draft = JSON.parse(sessionStorage.getItem(key));
  if (draft?.account === main.dataset.account) return draft;
  sessionStorage.removeItem(key);
  return null;
}

function restore({ fields, cards }) {
  const typed = new Map(fields);
  for (const field of main.querySelectorAll(TYPED)) {
    const value = typed.get(field.name);
    if (value === undefined) continue;
    if (field.type === "checkbox") field.checked = value;
    else if (field.type === "radio") field.checked ||= field.value === value;
    else if (!field.options || [...field.options].some((option) => option.value === value))
      field.value = value;
  }
  for (const value of cards) {
    const card = Object.assign(document.createElement("input"), { type: "hidden", name: "giftCards", value });
    document.getElementById("cards-status")?.append(card);
  }
  if (document.getElementById("checkout")) htmx.trigger("#checkout", "requote");
}

// After htmx has read the page, so that it hears the call for a new quote.
addEventListener("DOMContentLoaded", () => {
  if (new URLSearchParams(location.search).has("placed")) sessionStorage.removeItem(ADDRESS);
  const address = read(ADDRESS);
  const switching = read(SWITCHING);
  sessionStorage.removeItem(SWITCHING);
  // The answer to a form has what was sent already.
  if (document.body.dataset.formPage) return;
  if (switching) restore(switching);
  else if (address && main.querySelector("[data-draft]")) restore(address);
});

document.addEventListener("click", ({ target }) => {
  if (!target.closest("a[hreflang]")) return;
  const cards = [...main.querySelectorAll("[name=giftCards]")].map((card) => card.value);
  save(SWITCHING, main, cards);
});

document.addEventListener("submit", ({ target }) => {
  signingOut = target.getAttribute("action") === "/console/sign-out";
});

addEventListener("pagehide", () => {
  const address = main.querySelector("[data-draft]");
  if (signingOut) sessionStorage.clear();
  else if (address) save(ADDRESS, address);
});
