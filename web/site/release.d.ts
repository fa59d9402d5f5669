/** A name that changes whenever a file of the site does, and the paths of those files. */
declare const RELEASE: { name: string; files: string[] };
