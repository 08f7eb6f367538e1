
// The list of a batch: a sketch for each series, buttons that narrow the list, and a panel for each series that is opened.
(() => {
  "use strict";
  const HEIGHTS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const TOP = HEIGHTS.length - 1;
  const GAP = ".";
  const NO_POINT = "_";

  // Sketch.java describes the format.
  function parse(text) {
    const [from, to, least, greatest, slots, ...rest] = text.split(" ");
    const layers = rest.map(part => {
      const [start, heights] = part.slice(1).split(":");
      const points = [...heights].map((height, i) => ({ x: Number(start) + i, y: TOP - HEIGHTS.indexOf(height), height }));
      return { kind: part[0], points: points.filter(point => point.height !== NO_POINT) };
    });
    return { from, to, least, greatest, slots: Number(slots), layers };
  }

  // Each stretch starts with a line of no length, so that a value between two gaps shows as a dot.
  const line = points => points.map((point, i) => {
    if (point.height === GAP) return "";
    return i === 0 || points[i - 1].height === GAP ? `M${point.x} ${point.y}h0` : `L${point.x} ${point.y}`;
  }).join("");

  const band = (lower, upper) => line([...lower, ...[...upper].reverse()].filter(point => point.height !== GAP)) + "Z";

  function svg(tag, attributes) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return element;
  }

  function draw(sketch) {
    const picture = svg("svg", {
      class: "sketch", viewBox: `0 0 ${Math.max(1, sketch.slots - 1)} ${TOP}`, preserveAspectRatio: "none",
      role: "img", "aria-label": describe(sketch),
    });
    let lines = 0;
    sketch.layers.forEach(({ kind, points }, i) => {
      if (kind === "u") picture.append(svg("path", { class: "range", d: band(sketch.layers[i - 1].points, points) }));
      if (kind === "l") picture.append(svg("path", { class: lines++ ? "second" : "first", d: line(points) }));
      if (kind === "p") picture.append(svg("path", { class: "mark", d: line(points) }));
    });
    return picture;
  }

  const describe = ({ from, to, least, greatest }) => `From ${from} to ${to}, with values between ${least} and ${greatest}.`;

  function panelOf(row) {
    const cell = make("td", { colSpan: row.cells.length });
    const details = row.querySelector("template").content.cloneNode(true);
    const sketch = row.cells[1].dataset.sketch;
    if (sketch && !details.querySelector("[data-chart]")) {
      cell.append(draw(parse(sketch)), make("p", { className: "aside", textContent: describe(parse(sketch)) }));
    }
    cell.append(details);
    enhanceWithin(cell);
    const panel = make("tr", { className: "panel" });
    panel.append(cell);
    return panel;
  }

  function enhanceRoster(roster) {
    const buttons = [...roster.querySelectorAll(".groups button")];
    const panels = new Map();
    const prepared = new Set();
    const isPressed = button => button.getAttribute("aria-pressed") === "true";

    function toggle(row, button) {
      if (panels.has(row)) {
        panels.get(row).remove();
        panels.delete(row);
      } else {
        panels.set(row, panelOf(row));
        row.after(panels.get(row));
      }
      button.setAttribute("aria-expanded", panels.has(row));
      drawCharts();
    }

    // A row gets its sketch and its button only when it is first shown.
    function prepare(row) {
      prepared.add(row);
      const [name, chart] = row.cells;
      keepWhole(row.lastElementChild);
      if (chart.dataset.sketch) chart.append(draw(parse(chart.dataset.sketch)));
      if (!row.querySelector("template").content.childElementCount) return;
      const button = make("button", { type: "button", textContent: name.textContent });
      button.setAttribute("aria-expanded", false);
      button.onclick = chart.onclick = () => toggle(row, button);
      name.replaceChildren(button);
    }

    const show = enhanceTable(roster.querySelector("table"), {
      noun: "series",
      accepts(row) {
        const chosen = buttons.findIndex(isPressed);
        return chosen < 0 || row.dataset.groups.split(" ").includes(String(chosen));
      },
      hiddenText: row => [...row.querySelector("template").content.querySelectorAll("code")]
        .concat(row.querySelector("template").content.lastElementChild ?? [])
        .map(element => element.textContent).join(" "),
      display(row) {
        if (!prepared.has(row)) prepare(row);
        return panels.has(row) ? [row, panels.get(row)] : [row];
      },
    });
    buttons.forEach(button => (button.onclick = () => {
      const pressed = !isPressed(button);
      buttons.forEach(other => other.setAttribute("aria-pressed", other === button && pressed));
      show();
    }));
    roster.classList.add("ready");
  }

  document.querySelectorAll(".roster").forEach(enhanceRoster);
})();
