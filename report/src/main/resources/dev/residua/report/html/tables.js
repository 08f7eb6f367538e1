
// Lets the reader sort any table, and filter a long one, of which only the first rows are laid out at once.
(() => {
  "use strict";
  const FEWEST_SORTED = 3;
  const FEWEST_FILTERED = 60;
  const PAGE = 500;
  const TONES = ["bad", "doubtful", "good", "neutral"];
  const collator = new Intl.Collator("en", { numeric: true });

  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  function sortKey(cell) {
    const badge = cell.querySelector(".badge");
    if (badge) return TONES.findIndex(tone => badge.classList.contains(tone));
    if (cell.textContent === "") return null;
    return cell.classList.contains("number") ? Number(cell.dataset.value ?? cell.textContent) : cell.textContent;
  }

  // Empty cells come last in either direction.
  function compare(a, b, direction) {
    if (a === null || b === null) return (a === null) - (b === null);
    return direction * (typeof a === "number" ? a - b : collator.compare(a, b));
  }

  function enhance(table) {
    const body = table.tBodies[0];
    const headers = [...table.tHead.rows[0].cells];
    let rows = [...body.rows];
    let limit = PAGE;
    const filter = make("input", { type: "search", placeholder: "Filter rows", ariaLabel: "Filter rows" });
    const count = make("span", { className: "aside" });
    const more = make("button", { type: "button", textContent: "Show more" });

    function show() {
      const wanted = filter.value.toLowerCase();
      const matching = wanted ? rows.filter(row => row.textContent.toLowerCase().includes(wanted)) : rows;
      body.replaceChildren();
      matching.slice(0, limit).forEach(row => body.append(row));
      count.textContent = `${body.rows.length} of ${rows.length} rows`;
      more.hidden = matching.length <= limit;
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

    if (rows.length >= FEWEST_SORTED) {
      headers.forEach((header, column) => header.replaceChildren(
        make("button", { type: "button", textContent: header.textContent, onclick: () => sort(header, column) })));
    }
    if (rows.length >= FEWEST_FILTERED) {
      filter.oninput = show;
      more.onclick = () => {
        limit *= 4;
        show();
      };
      const controls = make("div", { className: "controls" });
      controls.append(filter, count, more);
      table.parentElement.before(controls);
      show();
    }
  }

  document.querySelectorAll("table").forEach(enhance);
})();
