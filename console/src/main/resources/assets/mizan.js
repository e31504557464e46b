// The behaviour that every page shares. Markup asks for it with data attributes, since the
// content security policy allows no inline script.
"use strict";

const notices = document.getElementById("notices");
const NOTICE_MILLIS = 6000;
const DOUBLE_CLICK_MILLIS = 2000;

function showOffline() {
  notices.replaceChildren(document.getElementById("offline-notice").content.cloneNode(true));
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (menu !== except) menu.open = false;
  }
}

document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-CSRF-Token"] = document.querySelector("meta[name=csrf-token]").content;
});

// The console aims its own failures at #notices. Any other failure came from a proxy.
document.addEventListener("htmx:beforeSwap", (event) => {
  if (!event.detail.isError) return;
  if (event.detail.xhr.getResponseHeader("HX-Retarget")) {
    event.detail.shouldSwap = true;
    event.detail.isError = false;
  } else {
    showOffline();
  }
});
document.addEventListener("htmx:sendError", showOffline);

document.addEventListener("click", ({ target }) => {
  closeMenus(target.closest("details.menu"));
  const button = target.closest("[data-open], [data-close], [data-dismiss], [data-toggle], [data-copy]");
  if (!button) return;
  const { open, close, dismiss, toggle, copy, copied } = button.dataset;
  if (open) document.getElementById(open).showModal();
  if (close !== undefined) button.closest("dialog").close();
  if (dismiss !== undefined) button.closest(".alert").remove();
  if (toggle !== undefined) button.ariaExpanded = String(button.ariaExpanded !== "true");
  if (copy) navigator.clipboard?.writeText(copy).then(() => (button.textContent = copied));
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  document.querySelector("details.menu[open] summary")?.focus();
  closeMenus();
});

// The answer to a form takes the address of that form's page, so Back and reload never send it again.
if (document.body.dataset.formPage) {
  for (const form of document.querySelectorAll("form[method=post]:not([action])")) {
    form.setAttribute("action", location.href);
  }
  history.replaceState(null, "", document.body.dataset.formPage + location.hash);
}

// After a double click the browser would show the answer to the second, which is "already sent".
const sentAt = new WeakMap();
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  if (event.timeStamp - sentAt.get(form) < DOUBLE_CLICK_MILLIS) event.preventDefault();
  else sentAt.set(form, event.timeStamp);
});

document.addEventListener("input", ({ target }) => target.removeAttribute("aria-invalid"));

// Leaving a form with data-guard asks first, once it holds something that is not saved.
for (const type of ["input", "change"]) {
  document.addEventListener(type, ({ target }) =>
    target.closest("[data-guard]")?.setAttribute("data-guard", "unsaved"),
  );
}
addEventListener("beforeunload", (event) => {
  const form = document.querySelector("[data-guard=unsaved]");
  if (form && !(event.timeStamp - sentAt.get(form) < DOUBLE_CLICK_MILLIS)) event.preventDefault();
});

htmx.onLoad((loaded) => {
  // A notice with a link stays, so that a keyboard has the time to reach it.
  for (const notice of notices.querySelectorAll(".success:not(:has(a))")) {
    setTimeout(() => notice.remove(), NOTICE_MILLIS);
  }
  if (loaded === document.body) {
    const error = document.querySelector("[data-error-for]");
    const field = error && document.getElementsByName(error.dataset.errorFor)[0];
    (document.querySelector("[aria-invalid=true]") ?? field)?.focus();
  }
});
