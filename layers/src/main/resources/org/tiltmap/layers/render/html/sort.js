for (const heading of document.querySelectorAll(".sortable th")) {
  heading.addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const body = heading.closest("table").tBodies[0];
    const collator = new Intl.Collator(undefined, { numeric: true });
    const byWords = (a, b) => sign * collator.compare(a.textContent, b.textContent);
    const byNumber = (a, b) => {
      const [x, y] = [Number(a.dataset.value), Number(b.dataset.value)];
      // Missing numbers go last in either direction.
      return Number.isNaN(x) - Number.isNaN(y) || sign * (x - y) || 0;
    };
    const order = heading.classList.contains("number") ? byNumber : byWords;
    const column = heading.cellIndex;
    for (const row of [...body.rows].sort((a, b) => order(a.cells[column], b.cells[column]))) body.append(row);
  });
}
