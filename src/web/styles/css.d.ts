/** The bundler gathers the style sheets that the page's modules import. */
declare module "*.css";
