// Ties the text to the selection: a click on a row selects its parts, and a picked part marks its rows.
import { target } from "./data.js";
import { on, select, showSystem, state } from "./selection.js";

const ROWS = "[data-parts], [data-at]";
const viewer = document.getElementById("viewer");
const isBeside = () => getComputedStyle(viewer).position === "fixed";

function activate({ target: element }) {
  const row = element.closest(ROWS);
  const chooser = element.closest("[data-shows]");
  if (chooser) {
    select(null);
    showSystem(Number(chooser.dataset.shows));
  } else if (row && getSelection().isCollapsed) {
    select({ ...target(row), row });
    if (!isBeside()) viewer.scrollIntoView({ block: "nearest" });
  }
}

function mark(selection) {
  document.querySelectorAll(".selected").forEach((row) => row.classList.remove("selected"));
  if (!selection) return;
  const { row: clicked, parts } = selection;
  const rows = [...document.querySelectorAll(ROWS)].filter((row) => !row.closest(".elsewhere"));
  const isLike = (row) => parts.length > 0 && String(target(row).parts) === String(parts);
  const marked = rows.filter((row) => row === clicked || (clicked ? isLike(row) : target(row).parts.includes(parts[0])));
  marked.forEach((row) => row.classList.add("selected"));
  // In a narrow window, scrolling to the row would take the 3D view out of sight.
  if (!clicked && isBeside()) {
    marked.find((row) => row.matches("tr, .finding") && row.offsetParent)?.scrollIntoView({ block: "center" });
  }
}

function showOnlySystem() {
  for (const element of document.querySelectorAll("[data-system]")) {
    element.classList.toggle("elsewhere", Number(element.dataset.system) !== state.index);
  }
  for (const row of document.querySelectorAll("[data-shows]")) {
    row.classList.toggle("shown", Number(row.dataset.shows) === state.index);
  }
  document.querySelector(`[data-system="${state.index}"] .viewer-slot`)?.append(viewer);
}

export function startRows() {
  for (const row of document.querySelectorAll(`:is(${ROWS}, [data-shows]):not(g)`)) row.tabIndex = 0;
  document.addEventListener("click", activate);
  document.addEventListener("keydown", (event) => event.key === "Enter" && activate(event));
  on("selection", mark);
  on("system", showOnlySystem);
}
