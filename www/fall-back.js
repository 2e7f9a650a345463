// Inlined in the site's head, for when its script cannot be had.
addEventListener(
  "error",
  ({ target }) => {
    if (!(target instanceof HTMLScriptElement)) return;
    // A folder or a sandboxed frame may not load modules, and the single file beside this needs none.
    if (origin === "null" || location.protocol === "file:")
      return location.replace(`josephus.html${location.hash}`);
    const sayFailed = () => {
      const asked = location.hash.match(/[#&]lang=(\w+)/)?.[1] ?? navigator.language.slice(0, 2);
      const alert = /** @type {HTMLElement} */ (document.getElementById("alert"));
      alert.textContent = alert.dataset[asked] ?? alert.dataset.en ?? "";
      document.getElementById("survivor")?.setAttribute("hidden", "");
      Object.assign(document.documentElement.dataset, { failed: "", state: "ready" });
    };
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", sayFailed);
    else sayFailed();
  },
  true,
);
