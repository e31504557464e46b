// The builder of conditions. The server draws each row, since its fields follow from its fact.
"use strict";

(() => {
  let lastKey = Date.now();

  async function draw(builder, key, group, fields) {
    const query = new URLSearchParams({ list: builder.dataset.list, key, group });
    const headers = {
      "HX-Request": "true",
      "X-CSRF-Token": document.querySelector("meta[name=csrf-token]").content,
    };
    builder.ariaBusy = "true";
    try {
      const response = await fetch(`/console/condition-row/${builder.dataset.builder}?${query}`, {
        method: "POST",
        headers,
        body: new URLSearchParams(fields),
      });
      const markup = document.createElement("template");
      markup.innerHTML = await response.text();
      if (response.ok) return markup.content.firstElementChild;
      if (response.headers.has("HX-Retarget")) notices.replaceChildren(markup.content);
      else showOffline();
    } catch {
      showOffline();
    } finally {
      builder.ariaBusy = null;
    }
    return null;
  }

  function settle(row, select) {
    select.focus();
    row.dispatchEvent(new Event("change", { bubbles: true }));
  }

  document.addEventListener("click", async ({ target }) => {
    const button = target.closest("[data-add-condition]");
    const row =
      button &&
      (await draw(
        button.closest(".conditions"),
        `n${++lastKey}`,
        button.dataset.addCondition === "group",
        [],
      ));
    if (!row) return;
    button.parentElement.before(row);
    settle(row, row.querySelector('[name$=".fact"]'));
  });

  document.addEventListener("change", async ({ target }) => {
    if (!target.matches('.conditions select:is([name$=".fact"], [name$=".op"])')) return;
    const old = target.closest(".row");
    // Another fact starts afresh. Another comparison keeps what was typed.
    const kept = target.name.endsWith(".fact") ? [target] : [...old.querySelectorAll("[name]")];
    const fields = kept
      .filter((input) => input.type !== "checkbox" || input.checked)
      .map((input) => [input.name, input.value]);
    const asked = target.value;
    const row = await draw(old.parentElement, old.firstElementChild.value, false, fields);
    if (!row || target.value !== asked || !old.isConnected) return;
    old.replaceWith(row);
    settle(row, document.getElementById(target.id));
  });
})();
