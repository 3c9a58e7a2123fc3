// Prints across the page. An older Chromium takes one size for the whole printout, so no named page will do.

/** Answers the function that turns the pages upright again. */
export function turnPagesAcross(): () => void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('@page { size: A4 landscape; }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () =>
    (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet));
}
