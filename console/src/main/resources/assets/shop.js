// Buttons of the checkout that ask for a new quote. The server works out every price.
"use strict";

document.addEventListener("click", (event) => {
  const button = event.target.closest("#checkout :is([data-fill], [data-requote], [data-withdraw])");
  if (!button) return;
  event.preventDefault();
  const { form } = button;
  if ("withdraw" in button.dataset) {
    button.closest("section").querySelector("input[type=text]").focus();
    button.closest("[data-entered]").remove();
  }
  if (button.dataset.fill) {
    const field = document.getElementById(button.dataset.fill);
    field.value = button.value;
    field.removeAttribute("aria-invalid");
    field.focus();
  }
  htmx.trigger(form, "requote");
});

// A code that has joined its list leaves its field, unless another is being typed there by now.
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  for (const taken of document.querySelectorAll("[data-taken]")) {
    const field = document.getElementById(taken.dataset.taken);
    if (detail.successful && field.value === detail.requestConfig.formData.get(field.name)) field.value = "";
    taken.remove();
  }
});
