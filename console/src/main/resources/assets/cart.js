// Sends the cart's forms one after another. htmx's own queue would drop a request whose form an
// earlier answer has replaced, so the cart is redrawn only once the shopper has paused.
"use strict";

const cart = document.getElementById("cart");
let queue = Promise.resolve();
let waiting = 0;
let pressing = false;
let answer = null;

function redraw() {
  if (waiting || pressing || !answer || document.activeElement.matches(".quantity [data-typing]")) return;
  const code = cart.querySelector("#couponCode[data-typing]");
  const focused = code === document.activeElement;
  htmx.swap(cart, answer, { swapStyle: "innerHTML" }, { select: "#cart > *" });
  answer = null;
  if (code) cart.querySelector("#couponCode")?.replaceWith(code);
  if (focused) code.focus();
}

function send(form, button) {
  const values = new FormData(form, button);
  for (const field of form.querySelectorAll("[data-typing]")) delete field.dataset.typing;
  // The field still shows the quantity from before the taps that are on their way.
  if (button?.name === "step") form.dataset.step = Number(form.dataset.step ?? 0) + Number(button.value);
  if (form.dataset.step) values.set("step", form.dataset.step);
  const request = { source: "#main", target: form.dataset.queued, swap: "innerHTML", values };
  waiting++;
  queue = queue
    .then(() => htmx.ajax("post", form.getAttribute("action"), request))
    .catch(() => "mizan.js has shown the notice")
    .then(() => {
      waiting--;
      // Without an answer nothing was changed, so the taps no longer count.
      if (!waiting && !answer)
        for (const line of document.querySelectorAll("[data-step]")) delete line.dataset.step;
      redraw();
    });
}

// In the capture phase, since mizan.js would take a second tap for a double click.
document.addEventListener(
  "submit",
  (event) => {
    if (!event.target.matches("[data-queued]")) return;
    event.preventDefault();
    send(event.target, event.submitter);
  },
  true,
);

// Leaving the page would drop what is still waiting.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link || !waiting || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  queue.then(() => location.assign(link.href));
});

if (cart) {
  cart.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (!detail.shouldSwap) return;
    detail.shouldSwap = false;
    answer = detail.serverResponse;
  });
  cart.addEventListener("input", ({ target }) => {
    target.dataset.typing = "";
    delete target.form.dataset.step;
  });
  cart.addEventListener("focusout", ({ target }) => {
    if (target.matches(".quantity [data-typing]")) send(target.form);
  });
  // A button that is replaced between the press and the release gets no click.
  cart.addEventListener("pointerdown", () => (pressing = true));
  for (const type of ["pointerup", "pointercancel"]) {
    document.addEventListener(type, () =>
      setTimeout(() => {
        pressing = false;
        redraw();
      }),
    );
  }
}
