// Keeps what was typed in this tab's storage: the whole page across a switch of language, and the
// checkout, with its means of payment, until the order is placed or the customer signs out.
"use strict";

const main = document.getElementById("main");
const checkout = document.getElementById("checkout");
const CHECKOUT = "mizan-checkout";
const SWITCHING = "mizan-switching";
const TYPED = "select, input:not([type=hidden], [name=quantity])";
let signingOut = false;

function save(key) {
  const cards = [...main.querySelectorAll("[name=giftCards]")].map((card) => card.value);
  const fields = [...main.querySelectorAll(TYPED)]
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
    // Where the chosen method is gone, none is chosen in its place.
    else if (field.name === "paymentMethod") field.checked = field.value === value;
    else if (field.type === "radio") field.checked ||= field.value === value;
    else if (!field.options || [...field.options].some((option) => option.value === value))
      field.value = value;
  }
  for (const value of cards) {
    const card = Object.assign(document.createElement("input"), { type: "hidden", name: "giftCards", value });
    document.getElementById("cards-status")?.append(card);
  }
  if (checkout) htmx.trigger(checkout, "requote");
}

// After htmx has read the page, so that it hears the call for a new quote.
addEventListener("DOMContentLoaded", () => {
  const placed = new URLSearchParams(location.search).has("placed") || main.querySelector("[data-placed]");
  if (placed) sessionStorage.removeItem(CHECKOUT);
  const unfinished = read(CHECKOUT);
  const switching = read(SWITCHING);
  sessionStorage.removeItem(SWITCHING);
  // The answer to a form has what was sent already.
  if (document.body.dataset.formPage) return;
  if (switching) restore(switching);
  else if (unfinished && checkout) restore(unfinished);
});

document.addEventListener("click", ({ target }) => {
  if (target.closest("a[hreflang]")) save(SWITCHING);
});

document.addEventListener("submit", ({ target }) => {
  signingOut = target.getAttribute("action") === "/console/sign-out";
});

addEventListener("pagehide", () => {
  if (signingOut) sessionStorage.clear();
  else if (checkout) save(CHECKOUT);
});
