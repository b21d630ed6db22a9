// The card that gives a selected part's figures and where each came from.
import { format, part } from "./data.js";
import { on, select, state } from "./selection.js";

const DECIMALS = { flow: 1, velocity: 2, loss: 3, pressure: 2 };

const card = document.getElementById("inspector");
const find = (selector) => card.querySelector(selector);

function factRow([label, value, origin]) {
  const row = document.createElement("tr");
  row.appendChild(document.createElement("th")).textContent = label;
  row.insertCell().textContent = value;
  row.insertCell().textContent = origin;
  return row;
}

function showPart(index) {
  const { globalId, name, facts, filing } = part(index);
  const result = state.system.results.get(index);
  find("h3").textContent = name;
  find("code").textContent = globalId;
  find(".on-path").hidden = !result?.onPath;
  for (const row of find(".results").rows) {
    const { figure } = row.dataset;
    const value = result?.[figure] ?? null;
    row.hidden = value === null || (result.flow === 0 && (figure === "velocity" || figure === "loss"));
    const cell = row.cells[1];
    cell.textContent = row.hidden ? "" : `${format(value, DECIMALS[figure])} ${cell.dataset.unit}`;
  }
  find(".facts").replaceChildren(...[...facts, ...(result?.facts ?? []), ...filing].map(factRow));
}

function show(selection) {
  card.hidden = !selection;
  if (!selection) return;
  const { parts, title, current } = selection;
  const index = parts.length === 1 ? parts[0] : parts[current];
  find(".group").textContent = title;
  find(".pager").hidden = parts.length < 2;
  find("output").textContent = `${current === undefined ? "–" : current + 1} / ${parts.length}`;
  find(".part").hidden = index === undefined;
  if (index !== undefined) showPart(index);
}

function step(by) {
  const { parts, current = by > 0 ? -1 : 0 } = state.selection;
  select({ ...state.selection, current: (current + by + parts.length) % parts.length });
}

export function startInspector() {
  on("selection", show);
  find(".close").addEventListener("click", () => select(null));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && select(null));
  for (const button of card.querySelectorAll("[data-step]")) {
    button.addEventListener("click", () => step(Number(button.dataset.step)));
  }
}
