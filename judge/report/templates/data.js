// The class's data, and what every part of the page builds with.

/**
 * The elements of report.html that are used as more than an HTMLElement.
 * @typedef {{details: HTMLDialogElement, previous: HTMLButtonElement, next: HTMLButtonElement,
 *   search: HTMLInputElement, grades: HTMLTableElement}} Controls
 */

/** @type {<Id extends string>(id: Id) => Id extends keyof Controls ? Controls[Id] : HTMLElement} */
const byId = (id) => /** @type {any} */ (document.getElementById(id));
const course = JSON.parse(byId("class").textContent);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const maximum = sum(course.problems.map((problem) => problem.points));
const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

const VERDICT_WORDS = {
  AC: "accepted", WA: "wrong answer", TLE: "time limit", MLE: "memory limit", OLE: "output limit",
  RE: "runtime error", CE: "compile error", JE: "judge error", SKIP: "skipped",
};

/** Strings among the children become text nodes, so that nothing a student wrote is ever read as markup. */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "onclick") made.addEventListener("click", value);
    else if (value !== false) made.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) made.append(child);
  }
  return made;
}

const faint = (text) => element("span", { class: "faint" }, text);
const badge = (kind, text = VERDICT_WORDS[kind]) => element("span", { class: `badge ${kind}` }, text);
const scoreText = (score) => (score === null ? "–" : String(Math.round(score * 100) / 100));
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const percent = (share) => `${Math.round(share * 100)}%`;
const folded = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

/** Null after a judge error. */
function scoreOf(work) {
  if (work.award.score !== null) return work.award.score;
  if (!work.marking) return 0;
  return work.marking.verdict === "JE" ? null : work.marking.score;
}

const students = Array.from(document.querySelectorAll("script.record"), (script, index) => {
  const student = JSON.parse(script.textContent);
  const scores = student.works.map(scoreOf);
  student.total = scores.includes(null) ? null : Math.round(sum(scores) * 100) / 100;
  student.note = student.notes.map((note) => note.text).join("; ");
  student.page = course.pages[index];
  const files = student.works.flatMap((work) => [work.language, ...work.files]);
  student.words = folded([student.name, student.sheet_name, student.team, student.id, student.note, ...files].join(" "));
  return student;
});

/** A student by their row, or a known source by its path, made to look like one. */
function authorOf(key) {
  if (typeof key === "number") return students[key];
  const work = { source: [{ path: key, text: course.known[key] }] };
  return { name: key, id: "(known source)", works: course.problems.map(() => work) };
}

const withAuthors = (found) => found.map((each) => ({ ...each, keys: each.students, students: each.students.map(authorOf) }))
  .sort((a, b) => b.score - a.score);
const pairs = withAuthors(course.pairs);
const rings = withAuthors(course.groups).map((ring) => {
  const members = new Set(ring.keys);
  return { ...ring, pairs: pairs.filter((pair) => pair.problem === ring.problem && pair.keys.every((key) => members.has(key))) };
});
const pairsInRings = new Set(rings.flatMap((ring) => ring.pairs));
const lonePairs = pairs.filter((pair) => !pairsInRings.has(pair));
