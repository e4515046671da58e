// Replaces each still picture by its live explorer. The page travels gzipped in an attribute, and
// runs in a sandboxed frame so that its styles and scripts stay apart from the notebook's.
document.querySelectorAll(".mcondg-explorer[data-page]").forEach(async (box) => {
  const bytes = Uint8Array.from(atob(box.getAttribute("data-page") ?? ""), (c) => c.charCodeAt(0));
  box.removeAttribute("data-page");
  const page = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const frame = document.createElement("iframe");
  frame.title = "Explorer of the designs";
  frame.sandbox.add("allow-scripts", "allow-downloads");
  frame.style.cssText = "display:block;width:100%;height:0;border:0;border-radius:10px";
  frame.srcdoc = await new Response(page).text();
  addEventListener("message", ({ source, data }) => {
    if (source === frame.contentWindow && data.explorerHeight > 0) {
      frame.style.height = `${data.explorerHeight + 1}px`;
      box.querySelector("img")?.remove();
    }
  });
  box.append(frame);
});
