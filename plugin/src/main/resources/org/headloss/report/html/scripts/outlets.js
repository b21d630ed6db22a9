// Pages through and searches a long table of outlets. Its first page stays in the HTML, for print.
import { outlets } from "./data.js";
import { on, state } from "./selection.js";

function outletRow({ part, rank, name, storey, state: className, status, figures }) {
  const row = Object.assign(document.createElement("tr"), { className, tabIndex: 0 });
  row.dataset.parts = part;
  row.classList.toggle("selected", state.selection?.parts.includes(part) ?? false);
  const addNumber = (textContent) => Object.assign(row.insertCell(), { textContent, className: "n" });
  addNumber(rank);
  for (const text of [name, storey, status]) row.insertCell().textContent = text;
  figures.forEach(addNumber);
  return row;
}

export function startPager(pager) {
  const section = pager.closest(".outlets");
  const index = Number(section.closest("[data-system]").dataset.system);
  const all = outlets(index);
  const size = section.querySelector("tbody").rows.length;
  const body = Object.assign(section.querySelector("table").createTBody(), { className: "needs-script" });
  const search = pager.querySelector("input");
  const [back, forward] = pager.querySelectorAll("button");
  let matches = all;
  let start = 0;

  function turnTo(first) {
    start = first;
    const end = Math.min(start + size, matches.length);
    body.replaceChildren(...matches.slice(start, end).map(outletRow));
    pager.querySelector("output").textContent = `${Math.min(start + 1, end)}–${end} / ${matches.length}`;
    back.disabled = start === 0;
    forward.disabled = end === matches.length;
  }

  function filter() {
    const fold = (text) => text.normalize("NFKC").toLowerCase();
    const words = fold(search.value).split(/\s+/).filter(Boolean);
    matches = all.filter(({ name, storey, status, globalId }) => {
      const text = fold(`${name} ${storey} ${status} ${globalId}`);
      return words.every((word) => text.includes(word));
    });
    turnTo(0);
  }

  function reveal(selection) {
    const isPicked = ({ part }) => part === selection.parts[0];
    if (!selection || selection.row || state.index !== index || !all.some(isPicked)) return;
    if (!matches.some(isPicked)) {
      search.value = "";
      matches = all;
    }
    turnTo(Math.floor(matches.findIndex(isPicked) / size) * size);
  }

  search.addEventListener("input", filter);
  back.addEventListener("click", () => turnTo(start - size));
  forward.addEventListener("click", () => turnTo(start + size));
  on("selection", reveal);
  turnTo(0);
}
