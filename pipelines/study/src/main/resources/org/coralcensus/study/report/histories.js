// Finds colony histories, and draws the crops of the one page of them that is shown.
"use strict";
const addStrips = (() => {
  const PAGE = 8;
  const byId = (id) => document.getElementById(id);
  const form = byId("finder");
  const fields = form.elements;
  const scripts = new Map();
  const all = Array.from(byId("histories").children, (element) => {
    const data = element.dataset;
    return {
      element,
      id: data.colony,
      key: data.colony.toLowerCase(),
      taxon: data.taxon,
      fates: data.fates ? data.fates.split(" ") : [],
      area: Number(data.area),
      change: Number(data.change) || 1,
      doubts: Number(data.doubts),
    };
  });
  const lastFate = (colony) => colony.element.querySelector("li:last-child").className;
  const orders = {
    gain: (a, b) => b.change - a.change,
    loss: (a, b) => a.change - b.change,
    area: (a, b) => b.area - a.area,
    doubt: (a, b) => b.doubts - a.doubts,
    taxon: (a, b) => a.taxon.localeCompare(b.taxon),
    fate: (a, b) => (a.last ??= lastFate(a)).localeCompare((b.last ??= lastFate(b))),
  };
  let found = all;
  let first = 0;

  function search() {
    const text = fields.colony.value.trim().toLowerCase();
    const [taxon, fate, doubt] = [fields.taxon.value, fields.fate.value, fields.doubt.value];
    const change = Number(fields.change.value);
    // A whole id means that colony, and not also those whose ids go on from it.
    const exact = all.filter((colony) => colony.key === text);
    found = (exact.length ? exact : all).filter(
      (colony) =>
        colony.key.includes(text) &&
        (!taxon || colony.taxon === taxon) &&
        (!fate || colony.fates.includes(fate)) &&
        Math.max(colony.change, 1 / colony.change) >= change &&
        (!doubt || colony.doubts > 0 === (doubt === "yes")),
    );
    if (fields.order.value) found.sort(orders[fields.order.value]);
    show(0);
  }

  function show(start) {
    first = start;
    const page = found.slice(first, first + PAGE).map((colony) => colony.element);
    byId("histories").append(...byId("strips").children);
    byId("strips").append(...page);
    page.forEach(draw);
    const count = (n) => n.toLocaleString("en");
    byId("found").textContent = found.length
      ? `${count(first + 1)} to ${count(first + page.length)} of ${count(found.length)}`
      : "No colony matches.";
    byId("earlier").disabled = first === 0;
    byId("later").disabled = first + PAGE >= found.length;
  }

  function draw(history) {
    const [script, index] = history.dataset.strip.split(" ");
    if (!scripts.has(script)) {
      scripts.set(script, null);
      const loader = document.createElement("script");
      loader.src = `${form.dataset.folder}${script}.js`;
      document.head.append(loader);
    }
    const loaded = scripts.get(script);
    if (!loaded || history.querySelector("svg")) return;
    history.querySelectorAll("li").forEach((stage, i) => {
      stage.insertAdjacentHTML("afterbegin", crop(loaded.images, stage.className, loaded.strips[index][i]));
    });
  }

  function crop(images, fate, [photo, matrix, own, fused, last, bar, length]) {
    const open = '<svg class="sketch" viewBox="0 0 1000 1000" role="img">';
    if (!matrix) return `${open}<text x="500" y="500" font-size="90">not in view</text></svg>`;
    const path = (style, d) => (d ? `<path class="${style}" d="${d}"/>` : "");
    return (
      `${open}<g transform="matrix(${matrix})">${picture(images[photo])}` +
      path(`casing ${fate}`, own + last) + path("casing", fused) +
      path("partner", fused) + path(`${fate} ghost`, last) + path(fate, own) + "</g>" +
      (bar ? `<rect class="bar" x="45" y="935" width="${bar}" height="20"/><text class="bar" x="45" y="880" font-size="76">${length}</text>` : "") +
      "</svg>"
    );
  }

  function picture(image) {
    if (!image) return "";
    const [id, width, height] = image;
    return byId(id)
      ? `<use href="#${id}"/>`
      : `<image href="${form.dataset.folder}${id}.jpg" width="${width}" height="${height}" preserveAspectRatio="none"/>`;
  }

  // Links from figures, photos and other pages end in #id=...
  function follow() {
    const id = new URLSearchParams(location.hash.slice(1)).get("id");
    if (id === null) return;
    if (!all.some((colony) => colony.id === id)) {
      const pages = [...document.querySelectorAll("a.plot")].filter((a) => id.startsWith(a.textContent));
      pages.sort((a, b) => b.textContent.length - a.textContent.length);
      if (pages.length && !all.some((colony) => colony.element.dataset.plot === pages[0].textContent)) {
        location.replace(pages[0].href + location.hash);
      }
    }
    for (const field of form.querySelectorAll("select")) field.value = "";
    fields.colony.value = id;
    search();
    byId("colonies").scrollIntoView();
  }

  function offer(select, values) {
    for (const value of [...new Set(values)].sort()) select.add(new Option(value, value));
  }

  offer(fields.taxon, all.map((colony) => colony.taxon));
  offer(fields.fate, all.flatMap((colony) => colony.fates));
  form.addEventListener("input", search);
  form.addEventListener("change", (event) => event.target.matches("select") && search());
  form.addEventListener("reset", () => setTimeout(search));
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("earlier").addEventListener("click", () => show(first - PAGE));
  byId("later").addEventListener("click", () => show(first + PAGE));
  addEventListener("hashchange", follow);
  document.addEventListener("click", (event) => {
    if (event.target.closest("a")?.getAttribute("href") === location.hash) setTimeout(follow);
  });
  addEventListener("DOMContentLoaded", () => {
    search();
    follow();
  });

  return ([script, images, strips]) => {
    scripts.set(script, { images, strips });
    Array.from(byId("strips").children).forEach(draw);
  };
})();
