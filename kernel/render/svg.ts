// What is done to the SVG that Vega writes. A plot's own texts are escaped in it, and so are never touched.

/** Ids count from the drawing's own content, so that it comes out the same each time, and apart from others on a page. */
export function withOwnIds(svg: string): string {
  const ids = [...svg.matchAll(/<(?:clipPath|linearGradient|radialGradient|pattern) id="([^"]+)"/g)].map(
    ([, id]) => id,
  );
  if (ids.length === 0) return svg;
  const renamed = (prefix: string): string =>
    svg.replace(/( id="|="url\(#)([\w-]+)/g, (all, lead, id) =>
      ids.includes(id) ? `${lead}${prefix}-${ids.indexOf(id)}` : all,
    );
  const neutral = renamed("");
  let sum = 0;
  for (let i = 0; i < neutral.length; i++) sum = (Math.imul(sum, 31) + neutral.charCodeAt(i)) | 0;
  return renamed(`plot${(sum >>> 0).toString(36)}`);
}

const line = /<line transform="translate\(([^,"]+),([^,")]+)\)" x2="([^"]+)" y2="([^"]+)"([^>]*)\/>/g;

/** Lines as a path for each look that they have. */
function asPaths(lines: string): string {
  const paths = new Map<string, string>();
  const rest = lines.replace(line, (_, x, y, across, down, look) => {
    paths.set(look, `${paths.get(look) ?? ""}M${x},${y}l${across},${down}`);
    return "";
  });
  return [...paths].map(([look, path]) => `<path d="${path}"${look}/>`).join("") + rest;
}

/** The same picture in about a third fewer elements, which a page has to lay out at every step of a slider. */
export function withFewerElements(svg: string): string {
  return svg
    .replace(/<path class="(?:back|fore)ground" aria-hidden="true" d="(?:M0,0h0v0h0Z)?"[^>]*\/>/g, "")
    .replace(
      /(<g class="mark-rule role-axis-(?:grid|tick)"[^>]*>)((?:<line [^>]*\/>)+)/g,
      (_, group, lines) => group + asPaths(lines),
    );
}
