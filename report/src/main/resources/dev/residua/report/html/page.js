
// A browser would break a line at the hyphen of a date or an option.
function keepWhole(element) {
  for (const node of [...element.childNodes].filter(child => child.nodeType === Node.TEXT_NODE)) {
    const parts = node.textContent.split(/(\d{4}-[\dQ]\d(?:-\d\d)?|--[a-z][a-z-]{1,20})/);
    node.replaceWith(...parts.map((part, i) => (i % 2 ? make("span", { className: "whole", textContent: part }) : part)));
  }
}

// Prepares the tables and commands within an element. The list of a batch calls it for each series that is opened.
function enhanceWithin(root) {
  "use strict";
  const CONFIRMATION_MILLISECONDS = 2000;

  // A table that scrolls must take the focus, or the keyboard could not scroll it.
  const scrolling = new ResizeObserver(entries => entries.forEach(({ target }) => {
    target.tabIndex = target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight ? 0 : -1;
  }));
  root.querySelectorAll(".scroll").forEach(frame => {
    enhanceTable(frame.querySelector("table"));
    scrolling.observe(frame);
  });

  root.querySelectorAll("p:not(.options), .finding").forEach(keepWhole);

  // The newer clipboard interface is refused in the frame of a notebook. If this one is too, the text stays selected.
  root.querySelectorAll(".options").forEach(line => {
    // Each word or item of a list is a box, so that no line ends at the hyphens of an option or a date.
    const code = line.querySelector("code");
    code.replaceChildren(...code.textContent.split(/( )|(?<=,)/).filter(Boolean).map(word => (word === " " ? word : make("span", { textContent: word }))));
    const copy = make("button", { type: "button", textContent: "Copy" });
    copy.onclick = () => {
      getSelection().selectAllChildren(code);
      copy.textContent = document.execCommand("copy") ? "Copied" : "Selected";
      setTimeout(() => (copy.textContent = "Copy"), CONFIRMATION_MILLISECONDS);
    };
    line.append(copy);
  });
}

// Paper has no folds and no scroll bars, so the folds are opened for it, and a table that is too wide is shrunk.
(() => {
  "use strict";
  let opened = [];

  function setPrinting(printing) {
    document.documentElement.classList.toggle("printing", printing);
    if (printing) opened.push(...document.querySelectorAll(".fold:not([open])"));
    opened.forEach(fold => (fold.open = printing));
    if (!printing) opened = [];
    document.querySelectorAll(".scroll > table").forEach(table => {
      table.style.zoom = "";
      const share = table.closest(".grid").clientWidth / table.offsetWidth;
      if (printing && share < 1) table.style.zoom = share * 0.98;
    });
    drawCharts({ again: true });
  }

  enhanceWithin(document);
  drawCharts();
  document.addEventListener("toggle", () => drawCharts(), true);
  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
})();
