// What the builds are given, and the tests then look for.

/** Planted in `.env` and `data/` before the builds, none of which may pick it up. */
export const LOCAL_SECRET = 'a-secret-that-must-stay-on-the-build-machine';

/** The `kit.paths.base` of one build. */
export const BASE = '/shop/members';

/** In the `kit.csrf.trustedOrigins` of the Deno adapter's build. */
export const TRUSTED_ORIGIN = 'https://localhost:8443';
