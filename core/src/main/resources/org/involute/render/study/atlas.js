// Searches and sorts the table that AtlasPage.java writes.
{
  const table = document.querySelector("table.atlas"), body = table.tBodies[0], rows = [...body.rows];
  const search = document.querySelector(".controls input"), status = document.querySelector(".controls select");

  // The numbers of a query are patterns of one symmetric form of the basis, or else terms in a row.
  function matches(row, numbers) {
    const patterns = numbers.map(word => word.includes("0") ? word.replace(/\d/g, digit => +digit + 1) : word);
    return row.dataset.bases.split("|").some(basis => patterns.every(pattern => basis.split(" ").includes(pattern)))
      || `,${row.dataset.terms},`.includes(`,${numbers.join(",")},`);
  }

  function show() {
    const numbers = search.value.match(/\d+/g) ?? [];
    const shown = rows.filter(row => (!status.value || row.dataset.status === status.value) && matches(row, numbers));
    body.replaceChildren(...shown);
    document.querySelector(".controls output").textContent = `${shown.length} of ${rows.length} classes`;
  }

  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, column) => heading.querySelector("button").addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1, key = row => row.cells[column].dataset.key;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    rows.sort((a, b) => (key(a) === "") - (key(b) === "") || sign * (key(a) - key(b)));
    show();
  }));
  search.addEventListener("input", show);
  status.addEventListener("change", show);
  show();
}
