/** The example's own folder, seen from where it is compiled to. */
export const BLOG_FOLDER = new URL('../../blog/', import.meta.url);
