/* What the build and the page tell the service worker. */

/** One build of the studio, by paths relative to its page. */
export interface Release {
  /** The page's own script. Its hash tells one release from another. */
  readonly script: string;
  /** Stored ahead of their use. */
  readonly files: readonly string[];
  /** Too large for that: stored on first use, or when the studio is installed as an app. */
  readonly kernels: readonly string[];
}

export interface PageReport {
  /** The address of the page's script. */
  readonly script: string;
  /** Whether the studio is installed as an app. */
  readonly installed: boolean;
}
