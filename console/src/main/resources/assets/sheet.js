// The forms of the admin panel: fields that depend on others, rows, and pickers.
"use strict";

(() => {
  const SEARCH_DELAY_MILLIS = 150;
  let lastRowKey = Date.now();
  let search = new AbortController();

  // In the order of the page, so that a field's decider has been settled before it.
  function showWhatApplies(form) {
    for (const widget of form.querySelectorAll("[data-when]")) {
      const { when, is } = widget.dataset;
      const hidden = form.querySelector(`[name="${when}"]`).closest(".widget[hidden]");
      widget.hidden = !is.split("|").includes(hidden ? "" : form.elements[when].value);
    }
  }

  function showCurrencySign(input) {
    const currency = /^[a-z]{3}$/i.test(input.value)
      ? input.value
      : document.getElementById("currencies").dataset.own;
    const sign = new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" })
      .formatToParts(0)
      .find((part) => part.type === "currency").value;
    for (const unit of input.closest(".row, form").querySelectorAll("[data-money] .unit"))
      unit.textContent = sign;
  }

  function addRow(button) {
    const template = button.previousElementSibling;
    template.insertAdjacentHTML(
      "beforebegin",
      template.innerHTML.replaceAll(template.dataset.key, `n${++lastRowKey}`),
    );
    template.previousElementSibling.querySelector("input:not([type=hidden])").focus();
  }

  function remove(button) {
    const next = button
      .closest(".picker, .rows")
      .querySelector(
        ":scope > [data-add-row], :scope > .cluster > [data-add-condition], :scope > .picker-box > input",
      );
    button.closest(button.dataset.remove).remove();
    next.focus();
    announceChange(next);
  }

  // Chips and rows come and go without the browser's own event.
  const announceChange = (element) => element.dispatchEvent(new Event("change", { bubbles: true }));

  const optionsOf = (input) => input.nextElementSibling;

  function close(input) {
    search.abort();
    optionsOf(input).hidden = true;
    input.ariaExpanded = "false";
    input.removeAttribute("aria-activedescendant");
  }

  function highlight(input, option) {
    for (const each of optionsOf(input).children) each.ariaSelected = String(each === option);
    input.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  async function suggest(input) {
    search.abort();
    search = new AbortController();
    const { signal } = search;
    input.removeAttribute("aria-activedescendant");
    await new Promise((resolve) => setTimeout(resolve, SEARCH_DELAY_MILLIS));
    const { source, within } = input.closest(".picker").dataset;
    const product = input.form.querySelector(`[name="${within}"]`)?.value ?? "";
    const address = `/console/lookup/${source}?${new URLSearchParams({ q: input.value, product })}`;
    try {
      const response = await fetch(address, { signal, headers: { "HX-Request": "true" } });
      const markup = await response.text();
      if (response.ok) showOptions(input, markup);
      else if (response.headers.has("HX-Retarget")) notices.innerHTML = markup;
      else showOffline();
    } catch {
      if (!signal.aborted) showOffline();
    }
  }

  function showOptions(input, markup) {
    const options = optionsOf(input);
    options.innerHTML = markup;
    [...options.children].forEach((option, index) => {
      option.id = `${options.id}-${index}`;
    });
    options.hidden = false;
    input.ariaExpanded = "true";
    // An id that nothing has is never taken for the answer by Enter alone.
    if (input.value && !("unknown" in options.firstElementChild.dataset))
      highlight(input, options.firstElementChild);
  }

  function addChip(input, value, label) {
    const picker = input.closest(".picker");
    for (const chosen of picker.querySelectorAll(".chip input")) {
      if (chosen.value === value || !("multiple" in picker.dataset)) chosen.parentElement.remove();
    }
    const chip = picker.querySelector("template").content.firstElementChild.cloneNode(true);
    chip.querySelector("input").value = value;
    Object.assign(chip.querySelector("bdi"), { textContent: label, title: label });
    input.before(chip);
    announceChange(input);
  }

  function choose(input, option) {
    const value = option?.dataset.value;
    if (value === undefined) return;
    addChip(input, value, option.querySelector("bdi")?.textContent ?? value);
    input.value = "";
    close(input);
  }

  function onPickerKey(input, event) {
    const options = [...optionsOf(input).children];
    const current = document.getElementById(input.getAttribute("aria-activedescendant"));
    const open = input.ariaExpanded === "true";
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !open) suggest(input);
    else if (step) highlight(input, options.at((options.indexOf(current) + step) % options.length));
    else if (event.key === "Enter" && (open || input.value)) choose(input, current);
    else if (event.key === "Escape" && open) close(input);
    else return;
    event.preventDefault();
  }

  // A half-typed date is sent as no date at all, so it must stop the form here.
  function hasHalfTypedDate(form) {
    const unfinished = [...form.elements].find(
      (input) => input.validity?.badInput && !input.closest("[hidden]"),
    );
    unfinished?.reportValidity();
    return unfinished !== undefined;
  }

  const on = (type, selector, handle) =>
    document.addEventListener(type, (event) => {
      const element = event.target.closest?.(selector);
      if (element) handle(element, event);
    });

  on("change", "form", showWhatApplies);
  on("input", "[list=currencies]", showCurrencySign);
  on("click", "[data-add-row]", addRow);
  on("click", "[data-remove]", remove);
  on("input", "[role=combobox]", suggest);
  on("click", "[role=combobox]", suggest);
  on("focusout", "[role=combobox]", close);
  on("keydown", "[role=combobox]", onPickerKey);
  on("mousedown", ".picker-options", (options, event) => {
    event.preventDefault();
    choose(options.previousElementSibling, event.target.closest("[role=option]"));
  });
  // A column of ids, copied from a spreadsheet.
  on("paste", "[data-multiple] [role=combobox]", (input, event) => {
    const ids = event.clipboardData
      .getData("text")
      .split(/[\r\n\t]+/)
      .map((id) => id.trim())
      .filter(Boolean);
    if (ids.length < 2) return;
    event.preventDefault();
    for (const id of ids) addChip(input, id, id);
  });
  on(
    "htmx:confirm",
    "form[hx-post]",
    (_, event) => [...document.forms].some(hasHalfTypedDate) && event.preventDefault(),
  );
  on("htmx:afterSettle", "form[hx-post]", () => document.querySelector("[aria-invalid=true]")?.focus());
  on("submit", "[data-once]", (form, event) => {
    if (hasHalfTypedDate(form) || form.ariaBusy) event.preventDefault();
    else form.ariaBusy = "true";
  });
  // A preview is of what the form held when it was asked for.
  on("input", "form", (form) => form.querySelector("[data-preview]")?.remove());
  on("change", "[type=file]", (input) => input.form.querySelector("[data-of-file]")?.remove());
  on("change", "[data-once]", (form) => (form.ariaBusy = null));
  addEventListener("pageshow", () => document.querySelector("[data-once]")?.removeAttribute("aria-busy"));
})();
