
// Draws each element with a data-chart attribute, once it can be seen. Text from the data only ever reaches textContent or the canvas.
const drawCharts = (() => {
  "use strict";
  const DAY = 86400;
  const MONTH = 30.44 * DAY;
  const FONT = "11px system-ui, sans-serif";
  const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3]];
  const MOST_RINGED = 30;

  const colour = name => getComputedStyle(document.documentElement).getPropertyValue("--" + name).trim();
  const isGuide = layer => layer.kind === "band" || layer.kind === "reference";
  const iso = seconds => new Date(seconds * 1000).toISOString();

  function number(value, digits) {
    const size = Math.abs(value);
    if (size >= 1e9 || (size > 0 && size < 1e-4)) {
      return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
    }
    return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  }

  function date(seconds, frequency) {
    const text = iso(seconds);
    if (frequency === "quarterly") {
      return text.slice(0, 4) + "-Q" + Math.ceil(text.slice(5, 7) / 3);
    }
    const length = { yearly: 4, monthly: 7, hourly: 16, minutely: 16, secondly: 19 }[frequency] || 10;
    return text.slice(0, length).replace("T", " ");
  }

  // Ticks on round dates in UTC, so that the reader's time zone moves nothing.
  function dateAxis(frequency) {
    const finest = { yearly: 12 * MONTH, quarterly: 3 * MONTH, monthly: MONTH, hourly: 1, minutely: 1, secondly: 1 };
    const steps = [1, 5, 15, 60, 300, 900, 3600, 3 * 3600, 6 * 3600, 12 * 3600, DAY, 2 * DAY, 7 * DAY, 14 * DAY]
      .concat([1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 24000].map(months => months * MONTH));
    return {
      space: finest[frequency] >= MONTH ? 60 : 80,
      incrs: steps.filter(step => step >= (finest[frequency] || DAY)),
      splits(plot, axis, min, max, step) {
        const months = Math.round(step / MONTH);
        const at = i => (months ? new Date(0).setUTCFullYear(0, i * months, 1) / 1000 : i * step);
        const ticks = [];
        let i = Math.floor(months ? (new Date(min * 1000).getUTCFullYear() * 12) / months : min / step);
        for (; at(i) <= max; i++) {
          if (at(i) >= min) ticks.push(at(i));
        }
        return ticks;
      },
      values: (plot, ticks, axis, space, step) => ticks.map(tick => {
        if (step < DAY) return tick % DAY === 0 ? iso(tick).slice(0, 10) : iso(tick).slice(11, step < 60 ? 19 : 16);
        if (step >= 12 * MONTH) return date(tick, "yearly");
        return date(tick, step < MONTH ? "daily" : frequency === "quarterly" ? frequency : "monthly");
      }),
    };
  }

  // uPlot wants one x array. A value that a layer repeats, as in a staircase or among ties, is repeated in it.
  function sharedX(layers) {
    const repeats = new Map();
    for (const { x } of layers) {
      for (let i = 0, run = 0; i < x.length; i++) {
        run = x[i] === x[i - 1] ? run + 1 : 1;
        repeats.set(x[i], Math.max(run, repeats.get(x[i]) || 0));
      }
    }
    return [...repeats].sort((a, b) => a[0] - b[0]).flatMap(([x, count]) => Array(count).fill(x));
  }

  // To uPlot null is a gap, and undefined a place that a line passes over. Guides are filled in, to survive zooming.
  function align(xs, layer, y) {
    let next = 0;
    return xs.map(x => {
      if (layer.x[next] === x) return y[next++];
      if (next === 0 || next === y.length) return undefined;
      if (y[next] === null || y[next - 1] === null) return null;
      const share = (x - layer.x[next - 1]) / (layer.x[next] - layer.x[next - 1]);
      return isGuide(layer) ? y[next - 1] + share * (y[next] - y[next - 1]) : undefined;
    });
  }

  function barSpacing(layers) {
    const xs = [...new Set(sharedX(layers.filter(layer => layer.kind === "bars")))];
    return xs.length < 2 ? xs.length : xs.slice(1).reduce((least, x, i) => Math.min(least, x - xs[i]), Infinity);
  }

  // Lags get slim bars; the bins of a histogram nearly touch.
  const barPaths = spacing => (plot, index, first, last) => {
    const room = plot.valToPos(plot.data[0][0] + spacing, "x", true) - plot.valToPos(plot.data[0][0], "x", true);
    const width = Math.max(1, spacing === 1 ? Math.min(room * 0.55, 28 * devicePixelRatio) : room * 0.92);
    const zero = plot.valToPos(0, "y", true);
    const fill = new Path2D();
    for (let i = first; i <= last; i++) {
      const y = plot.data[index][i];
      if (y != null) {
        fill.rect(plot.valToPos(plot.data[0][i], "x", true) - width / 2, zero, width, plot.valToPos(y, "y", true) - zero);
      }
    }
    return { fill, stroke: null };
  };

  // Lines differ in their dashes as well as their colours.
  function looks(layers, spacing) {
    let drawn = 0;
    let lines = 0;
    let references = 0;
    return layers.map(layer => {
      const hidden = { show: false };
      if (layer.kind === "band") return { stroke: colour("band"), width: 1, points: hidden };
      if (layer.kind === "reference") {
        return { stroke: colour("soft"), width: 1, dash: DASHES[1 + (references++ % 3)], points: hidden };
      }
      const stroke = colour("series-" + (drawn++ % 4));
      if (layer.kind === "bars") return { stroke, fill: stroke, width: 0, paths: barPaths(spacing), points: hidden };
      if (layer.kind === "points") {
        const ringed = drawn > 1 && layer.x.length <= MOST_RINGED;
        const points = { show: true, size: ringed ? 11 : drawn === 1 ? 4.5 : layer.x.length > 2 * MOST_RINGED ? 3.5 : 6, width: ringed ? 2 : 0, fill: ringed ? "#0000" : stroke };
        return { stroke, paths: () => null, points };
      }
      // A line that runs along the first, as fitted values do, is lighter, so that it hides nothing.
      const first = layers.find(other => other.kind === "line");
      if (layer !== first && layer.x.length > first.x.length / 2 && layer.x[0] < first.x.at(-1) && lines === 1) {
        lines++;
        return { stroke, width: 1, alpha: layer.x.length > 600 ? 0.55 : 0.9, points: lonePoints(stroke) };
      }
      return { stroke, width: layer.x.length > 600 ? 1 : 1.6, dash: DASHES[lines++ % 4], points: lonePoints(stroke) };
    });
  }

  // A value between two gaps has no line to show it.
  const lonePoints = fill => ({
    show: false, size: 4, width: 0, fill,
    filter(plot, index) {
      const present = plot.data[index].map((y, i) => [y, i]).filter(([y]) => y !== undefined);
      return present.filter(([y], i) => y !== null && present[i - 1]?.[0] == null && present[i + 1]?.[0] == null).map(([, i]) => i);
    },
  });

  function drawMarkers(plot, markers) {
    const { ctx, bbox } = plot;
    const scale = devicePixelRatio;
    let free = -Infinity;
    ctx.save();
    ctx.font = `${10 * scale}px system-ui, sans-serif`;
    ctx.textAlign = "left";
    ctx.textBaseline = "bottom";
    ctx.fillStyle = ctx.strokeStyle = colour("soft");
    ctx.lineWidth = scale;
    ctx.setLineDash([scale, 3 * scale]);
    for (const marker of markers.filter(({ x }) => x >= plot.scales.x.min && x <= plot.scales.x.max)) {
      const x = plot.valToPos(marker.x, "x", true);
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      const width = ctx.measureText(marker.label).width;
      const left = Math.max(0, Math.min(x - width / 2, ctx.canvas.width - width));
      if (left > free) {
        ctx.fillText(marker.label, left, bbox.top - 2 * scale);
        free = left + width + 4 * scale;
      }
    }
    ctx.restore();
  }

  function showValues(plot, chart, columns, tip) {
    const i = plot.cursor.idx == null ? null : plot.pinned ?? plot.cursor.idx;
    tip.hidden = i == null;
    if (tip.hidden) return;
    const x = plot.data[0][i];
    const lines = [chart.frequency ? date(x, chart.frequency) : `${chart.xLabel} ${number(x, 5)}`];
    chart.markers.filter(marker => marker.x === x).forEach(marker => (lines[0] += " · " + marker.label));
    chart.layers.forEach((layer, k) => {
      const values = columns[k].map(column => column[i]);
      if (values.every(value => value != null)) lines.push(`${layer.name}: ${values.map(y => number(y, 5)).join(" to ")}`);
    });
    tip.textContent = lines.join("\n");
    const onLeft = plot.cursor.left > plot.over.clientWidth / 2;
    tip.style.left = onLeft ? "0" : "auto";
    tip.style.right = onLeft ? "auto" : "0";
  }

  function child(parent, tag, className) {
    return parent.appendChild(Object.assign(document.createElement(tag), { className }));
  }

  function addKey(element, layers, styles) {
    const key = child(element, "div", "key");
    layers.forEach((layer, i) => {
      if (layers.length === 1 || !layer.name || layers.findIndex(other => other.name === layer.name) < i) return;
      const item = child(key, "span", "");
      const swatch = child(item, "i", styles[i].points.width ? "rings" : layer.kind);
      swatch.style.color = styles[i].stroke;
      // A later band usually lies within the earlier ones, and is that much darker.
      if (layer.kind === "band" && layers.slice(0, i).some(other => other.kind === "band")) swatch.style.background = "currentColor";
      if (styles[i].dash?.length) swatch.style.borderTopStyle = styles[i].dash[0] > 2 ? "dashed" : "dotted";
      item.append(layer.name);
    });
  }

  function axes(chart, xs) {
    const axis = label => ({
      stroke: colour("soft"), font: FONT, labelFont: FONT, labelSize: 16, gap: 4, ticks: { show: false },
      grid: { stroke: colour("rule"), width: 1 }, values: (plot, ticks) => ticks.map(tick => number(tick, 12)),
      ...(label && { label }),
    });
    const x = { ...axis(chart.xLabel), size: 22, ...(chart.frequency && dateAxis(chart.frequency)) };
    if (!chart.frequency && xs.every(Number.isInteger)) x.filter = (plot, ticks) => ticks.map(tick => (Number.isInteger(tick) ? tick : null));
    if (!chart.frequency) x.values = (plot, ticks) => ticks.map(tick => (tick == null ? "" : number(tick, 12)));
    const size = (plot, labels) => Math.max(36, 10 + 6.5 * Math.max(0, ...(labels || []).map(label => label.length)));
    return [x, { ...axis(chart.yLabel), size, space: 32 }];
  }

  function padded(min, max, share, least) {
    const pad = Math.max((max - min) * share, least) || Math.abs(max) * 0.1 || 1;
    return [min - pad, max + pad];
  }

  // The arrow keys step through the points, + and − zoom about the current one, and 0 shows the whole again.
  function onKey(event, plot) {
    const xs = plot.data[0];
    const [first, last] = plot.series[0].idxs;
    const at = plot.pinned ?? plot.cursor.idx ?? last;
    const leap = Math.ceil((last - first) / 10);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, PageUp: at - leap, PageDown: at + leap, Home: first, End: last }[event.key];
    const share = { "+": 0.5, "=": 0.5, "-": 2, 0: Infinity }[event.key];
    if ((target ?? share) === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const index = Math.max(first, Math.min(last, target ?? at));
    if (share) {
      const reach = Math.max(3, Math.round(((last - first + 1) * share) / 2));
      plot.batch(() => plot.setScale("x", { min: xs[Math.max(0, at - reach)], max: xs[Math.min(xs.length - 1, at + reach)] }));
    }
    // Several points may share a pixel or an x value, so the index is not left to be found from the position.
    plot.pinned = index;
    plot.setCursor({ left: plot.valToPos(xs[index], "x"), top: 1 });
  }

  function addKeyboard(element, plot) {
    element.tabIndex = 0;
    element.onkeydown = event => onKey(event, plot);
    element.onmousemove = () => (plot.pinned = null);
    element.onblur = () => plot.setCursor({ left: -10, top: -10 });
  }

  function draw(element) {
    const chart = JSON.parse(element.dataset.chart);
    const xs = sharedX(chart.layers);
    const spacing = barSpacing(chart.layers);
    const styles = looks(chart.layers, spacing);
    const columns = chart.layers.map(layer => [layer.y, layer.upper].filter(Boolean).map(y => align(xs, layer, y)));
    const series = [{}];
    const bands = [];
    columns.forEach((own, i) => {
      own.forEach(() => series.push({ ...styles[i], dash: styles[i].dash?.map(length => length * devicePixelRatio) }));
      if (own.length === 2) bands.push({ series: [series.length - 1, series.length - 2], fill: colour("band") });
    });
    const markers = chart.markers.sort((a, b) => a.x - b.x);
    const tip = Object.assign(document.createElement("div"), { className: "tip", hidden: true });
    const yRange = (plot, min, max) => {
      const range = spacing ? padded(Math.min(0, min), Math.max(0, max), 0.07, 0) : padded(min, max, 0.07, 0);
      return spacing && min >= 0 ? [0, range[1]] : range;
    };
    const plot = new uPlot({
      width: element.clientWidth, height: element.clientWidth > 700 ? 250 : 200,
      // A date at the right edge needs room for its second half.
      padding: [16, element.clientWidth > 700 ? 34 : 22, 0, 0],
      series, bands, axes: axes(chart, xs), legend: { show: false }, cursor: { y: false, points: { show: false } },
      scales: { x: { time: false, range: (plot, min, max) => padded(min, max, 0.012, spacing * 0.7) }, y: { range: yRange } },
      hooks: { drawAxes: [plot => drawMarkers(plot, markers)], setCursor: [plot => showValues(plot, chart, columns, tip)] },
    }, [xs, ...columns.flat()], element);
    tip.setAttribute("role", "status");
    plot.over.append(tip);
    addKeyboard(element, plot);
    addKey(element, chart.layers, styles);
    return plot;
  }

  const plots = new Map();
  function drawVisible({ again = false } = {}) {
    if (again) {
      plots.forEach((plot, element) => {
        plot.destroy();
        element.replaceChildren();
      });
      plots.clear();
    }
    for (const element of document.querySelectorAll("[data-chart]")) {
      if (!plots.has(element) && !element.closest("details:not([open])")) {
        plots.set(element, draw(element));
        resizing.observe(element);
      }
    }
  }

  const resizing = new ResizeObserver(entries => requestAnimationFrame(() => entries.forEach(({ target }) => {
    const plot = plots.get(target);
    if (plot && target.clientWidth && plot.width !== target.clientWidth) plot.setSize({ width: target.clientWidth, height: plot.height });
  })));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => drawVisible({ again: true }));
  return drawVisible;
})();
