// Draws each chart from the table behind it, so the picture and the figures cannot differ.
"use strict";

(() => {
  const HEIGHT = 220;
  const DAY_SECONDS = 86400;
  const { locale } = document.documentElement.dataset;
  const style = getComputedStyle(document.documentElement);
  const token = (name) => style.getPropertyValue(name);
  const days = new Intl.DateTimeFormat(locale, { day: "numeric", month: "short", timeZone: "UTC" });
  const compact = new Intl.NumberFormat(locale, { notation: "compact", maximumFractionDigits: 1 });

  // The canvas runs from left to right, and a label keeps the direction of its own words.
  const isolated = (label) => `\u2068${label}\u2069`;

  function axis(options) {
    return { stroke: token("--muted"), font: `12px ${token("--font")}`, ticks: { show: false }, ...options };
  }

  // The bars of one day stand side by side.
  function bars(index, count) {
    const width = (0.76 * DAY_SECONDS) / count;
    return uPlot.paths.bars({
      disp: {
        x0: { unit: 1, values: (plot) => plot.data[0].map((day) => day + (index - count / 2) * width) },
        size: { unit: 1, values: () => [width] },
      },
    });
  }

  function draw(figure) {
    const area = figure.querySelector(".chart-area");
    const keys = [...figure.querySelectorAll(".chart-key")];
    const rows = [...figure.querySelectorAll("tbody tr")];
    const data = [
      rows.map((row) => Date.parse(row.dataset.day) / 1000),
      ...keys.map((_, index) => rows.map((row) => Number(row.cells[index + 1].dataset.value))),
    ];
    const showDay = ({ cursor: { idx } }) => {
      const cells = rows[idx]?.cells;
      figure.querySelector(".chart-day").textContent = cells?.[0].textContent ?? "";
      keys.forEach((key, index) => {
        key.querySelector("b").textContent = cells?.[index + 1].textContent ?? "";
      });
    };
    const series = keys.map((key, index) => ({
      fill: getComputedStyle(key).getPropertyValue("--series"),
      width: 0,
      paths: bars(index, keys.length),
      points: { show: false },
    }));
    const plot = new uPlot(
      {
        width: area.clientWidth,
        height: HEIGHT,
        padding: [8, 16, 0, 0],
        legend: { show: false },
        cursor: { y: false, points: { show: false }, drag: { x: false } },
        scales: {
          x: { time: false, range: (_, first, last) => [first - DAY_SECONDS / 2, last + DAY_SECONDS / 2] },
          y: { range: (_, least, most) => [Math.min(0, least), Math.max(1, most * 1.08)] },
        },
        axes: [
          axis({
            size: 28,
            space: 76,
            grid: { show: false },
            incrs: [1, 2, 4, 7, 14, 28, 56, 91, 182, 364, 728, 3640].map((count) => count * DAY_SECONDS),
            values: (_, ticks) => ticks.map((tick) => isolated(days.format(tick * 1000))),
          }),
          axis({
            size: 56,
            space: 40,
            grid: { stroke: token("--line"), width: 1 },
            values: (_, ticks) => ticks.map(compact.format).map(isolated),
          }),
        ],
        series: [{}, ...series],
        hooks: { setCursor: [showDay] },
      },
      data,
      area,
    );
    new ResizeObserver(() => plot.setSize({ width: area.clientWidth, height: HEIGHT })).observe(area);
  }

  htmx.onLoad((loaded) => loaded.querySelectorAll(".chart:not(:has(canvas))").forEach(draw));
})();
