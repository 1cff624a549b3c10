/* The studio's content security policies. They allow nothing from another origin. */

/** The build writes this into the page, so that it holds on any static host. */
export const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // KaTeX sizes its roots and tall brackets by attribute.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self'",
  "font-src 'self'",
  "manifest-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/**
 * A worker takes its policy from the headers of its own script. The solver compiles wasm, and the bindings of
 * Open CASCADE and rhino3dm build their functions from text.
 */
const SOLVER_POLICY = "default-src 'none'; script-src 'self' 'unsafe-eval'; connect-src 'self'";

/** The header for a built file. Only a header can forbid other sites to frame the page. */
export function policyFor(fileName: string): string {
  return fileName.startsWith('solver.worker') ? SOLVER_POLICY : `${PAGE_POLICY}; frame-ancestors 'none'`;
}
