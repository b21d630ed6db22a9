// Starts the page's moving parts. All that is printed is in the HTML already.
import { startInspector } from "./inspector.js";
import { startPager } from "./outlets.js";
import { startRows } from "./rows.js";
import { showSystem } from "./selection.js";
import { startViewer } from "./viewer.js";

const gravest = ["fail", "incomplete", "calculated", "pass"]
  .map((verdict) => document.querySelector(`[data-verdict="${verdict}"]`))
  .find(Boolean);

document.getElementById("print").addEventListener("click", () => print());
// Pagers listen first, so that a picked outlet's row is there to be marked.
document.querySelectorAll(".outlets .pager").forEach(startPager);
startRows();
startInspector();
showSystem(gravest ? Number(gravest.dataset.system) : -1);
startViewer();
document.documentElement.classList.add("ready");
