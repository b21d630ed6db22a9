// Links the page's modules. It runs before any text from the model has been parsed, so it can
// only ever take up the modules above it; the policy allows no other script.
(() => {
  const urls = new Map();
  for (const { dataset, textContent } of document.querySelectorAll("script[data-module]")) {
    const source = textContent.replace(/\bfrom ?["'](?:\.\/)?([\w.]+)["']/g, (whole, name) => {
      const url = urls.get(name === "three" ? "three.module.min.js" : name);
      return url ? `from "${url}"` : whole;
    });
    urls.set(dataset.module, URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  }
  document.documentElement.classList.add("scripted");
  document.addEventListener("DOMContentLoaded", () => import(urls.get("main.js")));
})();
