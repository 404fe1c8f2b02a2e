/** The build writes this above sw.js. `files` holds the SHA-256 of every file, by its path. */
declare const RELEASE: {
  version: string;
  app: string;
  d3: { url: string; copy: string };
  files: Record<string, string>;
};
