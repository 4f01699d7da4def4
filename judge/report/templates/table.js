// The table of students: sorting, searching and moving by keyboard.

const ROWS_AT_ONCE = 200;  // more are added as the end comes into view

/**
 * @type {{title: string, value: (student: any) => any, style?: string, points?: number, tinted?: boolean,
 *   header?: HTMLElement}[]}
 */
const columns = [
  { title: "Student", value: (student) => student.name },
  ...(students.some((student) => student.id) ? [{ title: "ID", style: "faint", value: (student) => student.id }] : []),
];
const textColumns = columns.length;
const spans = course.problems.map((problem, index) => {
  const groups = problem.groups.length > 1 ? problem.groups : [];
  groups.forEach((group, at) => columns.push({
    title: group.name || "cases", points: group.points, style: at === 0 ? "number starts" : "number", tinted: true,
    value: ({ works }) => (scoreOf(works[index]) !== null && works[index].marking?.cases.length ? works[index].marking.groups[at].score : null),
  }));
  columns.push({
    title: "score", points: problem.points, style: groups.length ? "number sum" : "number sum starts",
    value: (student) => scoreOf(student.works[index]),
  });
  return element("th", { colspan: groups.length + 1, scope: "colgroup", class: "starts" }, problem.id);
});
columns.push({ title: "Total", points: maximum, style: "number sum starts total", value: (student) => student.total });
columns.push({ title: "Note", style: "note starts", value: (student) => student.note });

const body = byId("grades").tBodies[0];
const view = { sorted: students, column: null, direction: 1, only: null, shown: [] };

function cellOf(student, column) {
  const value = column.value(student);
  if (column === columns[0]) return element("th", { scope: "row" }, element("button", {}, value));
  if (column.points === undefined) return element("td", { class: column.style, title: value }, value);
  const tint = !column.tinted || value === null ? "" : value >= column.points ? "whole" : value > 0 ? "part" : "zero";
  return element("td", { class: `${column.style} ${tint}` }, scoreText(value));
}

function rowOf(student) {
  student.row ??= element("tr", { onclick: () => browse(view.shown, student, studentView) },
    columns.map((column) => cellOf(student, column)));
  return student.row;
}

const endWatcher = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && addRows());

function addRows(count = ROWS_AT_ONCE) {
  endWatcher.disconnect();
  for (const student of view.shown.slice(body.rows.length, body.rows.length + count)) body.append(rowOf(student));
  if (body.rows.length < view.shown.length) endWatcher.observe(body.lastElementChild);
}

function refresh() {
  const words = folded(byId("search").value).split(/\s+/);
  view.shown = view.sorted.filter((student) => (!view.only || view.only.has(student)) && words.every((word) => student.words.includes(word)));
  body.replaceChildren();
  byId("grades").parentElement.scrollTop = 0;
  addRows();
  byId("count").textContent = view.shown.length === students.length ? "" : `${view.shown.length} of ${students.length}`;
}

function sortBy(column) {
  const isText = column.points === undefined;
  view.direction = view.column === column ? -view.direction : isText ? 1 : -1;
  view.column?.header.removeAttribute("aria-sort");
  view.column = column;
  column.header.setAttribute("aria-sort", view.direction > 0 ? "ascending" : "descending");
  const compare = isText ? collator.compare : (a, b) => (a ?? -1) - (b ?? -1);
  view.sorted = [...students].sort((a, b) => view.direction * compare(column.value(a), column.value(b)));
  refresh();
}

/** Shows only these students, or everyone again. */
function narrowTo(only, label) {
  view.only = only && new Set(only);
  byId("filter").hidden = !only;
  byId("filter").textContent = `✕ ${label}`;
  byId("search").value = "";
  refresh();
  byId(only ? "filter" : "search").focus();
  byId("students").scrollIntoView({ block: "nearest" });
}

for (const column of columns) {
  const title = column.points === undefined ? false : `out of ${scoreText(column.points)}`;
  column.header = element("th", { scope: "col", class: column.style ?? false, title },
    element("button", { onclick: () => sortBy(column) }, column.title));
}
byId("grades").tHead.append(
  element("tr", {}, element("th", { colspan: textColumns }), spans, element("th", { colspan: 2, class: "starts" })),
  element("tr", {}, columns.map((column) => column.header)));

const focusRow = (row) => row?.querySelector("button").focus();

byId("filter").addEventListener("click", () => narrowTo(null));
byId("search").addEventListener("input", refresh);
byId("search").addEventListener("keydown", (event) => {
  if (event.key !== "ArrowDown" && event.key !== "Enter") return;
  event.preventDefault();
  focusRow(body.rows[0]);
});
body.addEventListener("keydown", (event) => {
  const row = /** @type {Element} */ (event.target).closest("tr");
  if (event.key === "End") addRows(students.length);
  const rows = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling, Home: body.rows[0], End: body.lastElementChild };
  if (!(event.key in rows)) return;
  event.preventDefault();
  focusRow(rows[event.key]);
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || dialog.open || event.target === byId("search")) return;
  event.preventDefault();
  byId("search").focus();
  byId("search").select();
});
window.addEventListener("beforeprint", () => addRows(students.length));

sortBy(columns[0]);
