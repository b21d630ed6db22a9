// Starts the page's moving parts. All that is printed is in the HTML already.
import { sizeOf } from "./data.js";
import { startInspector } from "./inspector.js";
import { startPager } from "./outlets.js";
import { startRows } from "./rows.js";
import { showSystem } from "./selection.js";
import { startViewer } from "./viewer.js";

/** The largest of the systems with the gravest verdict, or -1. */
function firstSystem() {
  const indexes = (verdict) => [...document.querySelectorAll(`[data-verdict="${verdict}"]`)].map(({ dataset }) => Number(dataset.system));
  const gravest = ["fail", "incomplete", "calculated", "pass"].map(indexes).find((found) => found.length > 0);
  return gravest?.sort((a, b) => sizeOf(b) - sizeOf(a))[0] ?? -1;
}

document.getElementById("print").addEventListener("click", () => print());
// Pagers listen first, so that a picked outlet's row is there to be marked.
document.querySelectorAll(".outlets .pager").forEach(startPager);
startRows();
startInspector();
showSystem(firstSystem());
startViewer();
document.documentElement.classList.add("ready");
