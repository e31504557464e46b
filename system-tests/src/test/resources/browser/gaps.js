// Runs in every page of a browser test, and logs an error for each gap in what a person reads there.
(() => {
  const GAPS = [
    ["a missing value", /(?<![\w-])(NOT_FOUND|null|undefined|NaN)(?![\w-])/],
    ["a missing message or argument", /⟦|\{\d+[,}]/],
    ["a Java object", /\b(Optional(\[|\.empty)|[A-Z]\w+\[\w+=|(java|dev\.mizan)\.[\w.$]+@)/],
    ["an ISO instant", /\d{4}-\d\d-\d\dT\d\d:\d\d/],
  ];
  // Users' own text may be anything, so these hold only for the console's messages.
  const MESSAGES = ".alert, .field-error";
  const ID = ["an id", /\b[0-9a-f]{24}\b/];
  const ENGLISH = ["English", /\b(must|is|are|has|have|was|does|cannot|not) [a-z]+\b/];
  const READ_ALOUD = ["alt", "aria-label", "data-label", "placeholder", "title"];
  const VERBATIM = "script, style, textarea, pre, code";
  const reported = new Set();

  function check(text, gaps = GAPS) {
    for (const [what, pattern] of gaps) {
      if (pattern.test(text) && !reported.has(text)) {
        reported.add(text);
        console.error(`${location.pathname} shows ${what}: ${text.trim().slice(0, 200)}`);
      }
    }
  }

  function scan(node) {
    if (node.nodeType === Node.TEXT_NODE && !node.parentElement?.closest(VERBATIM)) {
      check(node.data);
      if (node.parentElement?.closest(MESSAGES)) {
        check(node.data, document.documentElement.lang === "en" ? [ID] : [ID, ENGLISH]);
      }
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      for (const name of READ_ALOUD) check(node.getAttribute(name) ?? "");
      for (const child of node.childNodes) scan(child);
    }
  }

  addEventListener("DOMContentLoaded", () => {
    if (document.contentType !== "text/html") return;
    scan(document.documentElement);
    new MutationObserver((changes) => {
      for (const change of changes) {
        for (const node of change.type === "childList" ? change.addedNodes : [change.target]) scan(node);
      }
    }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: READ_ALOUD });
  });
})();
