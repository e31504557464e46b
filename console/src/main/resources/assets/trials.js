// A result is of what its form held when it was asked for, so a change puts it out of date.
"use strict";

(() => {
  const page = document.body;
  const askedAt = new WeakMap();
  let changedAt = 0;
  let sampleChangedAt = 0;

  for (const type of ["input", "change"]) {
    document.addEventListener(type, ({ target }) => {
      if (target.closest("#editor, [data-trial]")) {
        changedAt = performance.now();
        page.toggleAttribute("data-form-changed", true);
      }
      if (target.closest("#editor, #sample")) {
        sampleChangedAt = performance.now();
        page.toggleAttribute("data-sample-changed", true);
      }
    });
  }

  document.addEventListener("htmx:beforeRequest", ({ detail }) => askedAt.set(detail.xhr, performance.now()));

  // An answer that was on its way while the form changed is out of date too.
  document.addEventListener("htmx:beforeOnLoad", ({ target, detail: { xhr } }) => {
    const answered = xhr.status === 200;
    if (target.matches("[data-trial]") && answered && askedAt.get(xhr) >= changedAt)
      page.removeAttribute("data-form-changed");
    if (target.id !== "preview") return;
    if (!answered) target.replaceChildren();
    if (askedAt.get(xhr) >= sampleChangedAt) page.removeAttribute("data-sample-changed");
  });

  document.addEventListener("htmx:sendError", ({ target }) => {
    if (target.id === "preview") target.replaceChildren();
  });
})();
