// Covers each still picture with its live explorer. The page travels gzipped in an attribute, and
// runs in a sandboxed frame so that its styles and scripts stay apart from the notebook's.
// The picture stays beneath, since a browser may leave a frame unpainted in a capture of the page.
document.querySelectorAll(".mcondg-explorer[data-page]").forEach(async (box) => {
  const bytes = Uint8Array.from(atob(box.getAttribute("data-page") ?? ""), (c) => c.charCodeAt(0));
  box.removeAttribute("data-page");
  const page = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const picture = box.querySelector("img");
  const frame = document.createElement("iframe");
  frame.title = "Explorer of the designs";
  frame.sandbox.add("allow-scripts", "allow-downloads");
  frame.style.cssText = "grid-area:1/1;z-index:1;width:100%;height:0;border:0;border-radius:10px";
  frame.srcdoc = await new Response(page).text();
  addEventListener("message", ({ source, data }) => {
    if (source === frame.contentWindow && data.explorerHeight > 0) {
      frame.style.height = `${data.explorerHeight + 1}px`;
      box.setAttribute("style", "display:grid;grid-template-columns:100%");
      picture?.setAttribute("style", "grid-area:1/1;justify-self:center;max-width:100%");
      picture?.setAttribute("aria-hidden", "true");
    }
  });
  box.append(frame);
});
