
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

// Lets the reader sort a table, and filter a long one, of which only the first rows are laid out at once.
// The list of a batch passes hooks of its own. Returns the function that shows the rows again.
const enhanceTable = (() => {
  "use strict";
  const FEWEST_SORTED = 3;
  const FEWEST_FILTERED = 60;
  const PAGE = 500;
  const TONES = ["bad", "doubtful", "good", "neutral"];
  const collator = new Intl.Collator("en", { numeric: true });

  function sortKey(cell) {
    const badge = cell.querySelector(".badge");
    if (badge) return TONES.findIndex(tone => badge.classList.contains(tone)) + badge.textContent;
    const text = cell.textContent.trim();
    if (text === "") return null;
    return cell.classList.contains("number") ? Number(cell.dataset.value ?? text.replace("<", "")) : text;
  }

  // Empty cells come last in either direction.
  function compare(a, b, direction) {
    if (a === null || b === null) return (a === null) - (b === null);
    return direction * (typeof a === "number" ? a - b : collator.compare(a, b));
  }

  return (table, hooks) => {
    const { noun = "rows", accepts = () => true, hiddenText = () => "", display = row => [row] } = hooks ?? {};
    const body = table.tBodies[0];
    const headers = [...table.tHead.rows[0].cells];
    let rows = [...body.rows];
    let limit = PAGE;
    const filter = make("input", { type: "search", placeholder: "Filter " + noun });
    const count = make("span", { className: "aside" });
    const more = make("button", { type: "button", textContent: "Show more" });
    const footer = make("div", { className: "controls", hidden: true });
    const texts = new Map();

    function textOf(row) {
      if (!texts.has(row)) texts.set(row, [...row.cells].map(cell => cell.textContent).concat(hiddenText(row)).join(" ").toLowerCase());
      return texts.get(row);
    }

    function show() {
      const words = filter.value.toLowerCase().split(" ").filter(Boolean);
      const matching = rows.filter(row => accepts(row) && words.every(word => textOf(row).includes(word)));
      body.replaceChildren();
      matching.slice(0, limit).forEach(row => body.append(...display(row)));
      count.textContent = `${matching.length} of ${rows.length} ${noun}` + (matching.length > limit ? `; the first ${limit} are shown` : "");
      footer.hidden = matching.length <= limit;
    }

    function sort(header, column) {
      const direction = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headers.forEach(other => other.removeAttribute("aria-sort"));
      header.setAttribute("aria-sort", direction === 1 ? "ascending" : "descending");
      rows = rows.map(row => [sortKey(row.cells[column]), row])
        .sort((a, b) => compare(a[0], b[0], direction))
        .map(([, row]) => row);
      show();
    }

    headers.forEach((header, column) => {
      if (rows.length < FEWEST_SORTED || "unsorted" in header.dataset) return;
      header.dataset.label = header.textContent;
      header.replaceChildren(make("button", { type: "button", textContent: header.textContent, onclick: () => sort(header, column) }));
    });
    if (hooks || rows.length >= FEWEST_FILTERED) {
      filter.setAttribute("aria-label", filter.placeholder);
      count.setAttribute("role", "status");
      filter.oninput = show;
      more.onclick = () => {
        limit *= 4;
        show();
      };
      const controls = make("div", { className: "controls" });
      controls.append(filter, count);
      footer.append(more);
      const frame = hooks ? table : table.parentElement;
      frame.before(controls);
      frame.after(footer);
      show();
    }
    return show;
  };
})();
