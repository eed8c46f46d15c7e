// Filtering, sorting, folding and the graph's highlights. Every page can be read without them.
"use strict";

const byId = (id) => document.getElementById(id);

function setUpTable(table) {
  const body = table.tBodies[0];
  const filter = table.previousElementSibling?.querySelector("#filter");
  filter?.addEventListener("input", () => {
    const wanted = filter.value.toLowerCase();
    for (const row of body.rows) row.hidden = !row.textContent.toLowerCase().includes(wanted);
  });
  for (const heading of table.tHead.rows[0].cells) {
    let direction = 1;
    heading.addEventListener("click", () => {
      direction = -direction;
      const key = (row) => row.cells[heading.cellIndex].textContent;
      const order = (a, b) => parseFloat(key(a)) - parseFloat(key(b)) || key(a).localeCompare(key(b));
      body.replaceChildren(...[...body.rows].sort((a, b) => direction * order(a, b)));
    });
  }
}

function setUpGraph(graph) {
  const nodes = [...graph.querySelectorAll("a")];
  const uses = (node) => node.dataset.uses.split(" ").filter(Boolean);
  const point = (node, down) => {
    const box = node.querySelector("rect");
    return `${box.x.baseVal.value + box.width.baseVal.value / 2} ${box.y.baseVal.value + down * box.height.baseVal.value}`;
  };
  const choose = (node) => {
    const above = uses(node).map(byId);
    const below = nodes.filter((other) => uses(other).includes(node.id));
    for (const old of graph.querySelectorAll(".near")) old.classList.remove("near");
    for (const near of [node, ...above, ...below]) near.classList.add("near");
    const edge = (from, to) => `M${point(from, 1)}L${point(to, 0)}`;
    byId("chosen").setAttribute("d", [...above.map((n) => edge(n, node)), ...below.map((n) => edge(node, n))].join(""));
  };
  for (const node of nodes) {
    node.addEventListener("mouseenter", () => choose(node));
    node.addEventListener("focus", () => choose(node));
  }
  nodes.filter((node) => `#${node.id}` === location.hash).forEach(choose);
  byId("find").addEventListener("change", (event) => {
    const found = nodes.find((node) => node.querySelector("title").textContent.includes(event.target.value.toLowerCase()));
    if (found) {
      choose(found);
      found.scrollIntoView({ block: "center" });
    }
  });
}

// Shows the lemma that the address names, between those that it uses and those that use it.
function setUpNeighbourhood(view) {
  const lemmas = [...byId("lemmas").options];
  const uses = (lemma) => lemma.dataset.uses.split(" ").filter(Boolean).map(byId);
  const users = new Map(lemmas.map((lemma) => [lemma, []]));
  for (const lemma of lemmas) for (const used of uses(lemma)) users.get(used).push(lemma);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const link = (lemma, href) => make("a", { href, className: lemma.className, textContent: lemma.value });
  const row = (title, near) => {
    const section = make("section", {});
    section.append(make("h2", { textContent: `${title} (${near.length})` }), ...near.map((lemma) => link(lemma, `#${lemma.id}`)));
    return section;
  };
  const links = (lemma) => uses(lemma).length + users.get(lemma).length;
  const busiest = lemmas.reduce((best, lemma) => (links(lemma) > links(best) ? lemma : best), lemmas[0]);
  const show = () => {
    const lemma =
      lemmas.find((each) => `#${each.id}` === location.hash) ?? lemmas.find((each) => each.className === "failed") ?? busiest;
    const centre = make("p", { className: "centre" });
    centre.append(link(lemma, lemma.dataset.page));
    view.replaceChildren(row("It uses", uses(lemma)), centre, row("It is used by", users.get(lemma)));
  };
  byId("centre").addEventListener("change", (event) => {
    const wanted = event.target.value.toLowerCase();
    const found = lemmas.find((lemma) => lemma.value === wanted) ?? lemmas.find((lemma) => lemma.value.includes(wanted));
    if (found) location.hash = found.id;
  });
  addEventListener("hashchange", show);
  show();
}

document.querySelectorAll("#neighbourhood").forEach(setUpNeighbourhood);
document.querySelectorAll("table").forEach(setUpTable);
document.querySelectorAll("#graph").forEach(setUpGraph);
for (const [id, open] of [["open-all", true], ["close-all", false]]) {
  byId(id)?.addEventListener("click", () => document.querySelectorAll("details").forEach((section) => (section.open = open)));
}
