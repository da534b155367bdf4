// Carries the reader's place, and the folds that are open, to the same page in another language.
// It is a plain script, because a page that is opened as a file cannot load a module.

(() => {
  /** Every language has the same ones, in the same order. An output's own headings and tables may come and go. */
  const landmarks = () =>
    [...document.querySelectorAll("main :is(h1, h2, h3, table, details, .output, footer)")].filter(
      (each) => !each.parentElement?.closest(".output, details"),
    );
  const folds = () => [...document.querySelectorAll("details")];
  /** Where each stretch of the page begins, and where the last one ends. */
  const edges = () => [0, ...landmarks().map((each) => each.getBoundingClientRect().top + scrollY), document.body.scrollHeight];

  /** @param {Event} event */
  function point({ target }) {
    const link = target instanceof Element ? target.closest(".languages a") : null;
    if (!(link instanceof HTMLAnchorElement)) return;
    const tops = edges();
    const index = Math.max(tops.findIndex((top) => top > scrollY) - 1, 0);
    const share = Math.min((scrollY - tops[index]) / (tops[index + 1] - tops[index]), 0.999);
    const open = folds().flatMap((fold, number) => (fold.open ? [number] : []));
    link.hash = `at=${[(index + Math.max(share, 0)).toFixed(3), ...open].join(",")}`;
  }
  for (const type of ["pointerdown", "click"]) addEventListener(type, point, true);

  // Not before the pictures have loaded, since they move what is under them.
  addEventListener("load", () => {
    const [place, ...open] = /^#at=([\d.,]+)$/.exec(location.hash)?.[1].split(",").map(Number) ?? [];
    if (place === undefined) return;
    history.replaceState(history.state, "", location.pathname + location.search);
    folds().forEach((fold, number) => (fold.open = open.includes(number)));
    const [from = 0, to = from] = edges().slice(Math.floor(place));
    scrollTo(0, from + (place % 1) * (to - from));
  });
})();
