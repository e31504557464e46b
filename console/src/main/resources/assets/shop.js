// Buttons of the checkout that ask for a new quote. The server works out every price.
'use strict';

document.addEventListener('click', (event) => {
  const button = event.target.closest('[data-fill], [data-requote]');
  if (!button) return;
  event.preventDefault();
  if (button.dataset.fill) {
    const field = document.getElementById(button.dataset.fill);
    field.value = button.value;
    field.removeAttribute('aria-invalid');
    field.focus();
  }
  htmx.trigger(button.form, 'requote');
});
