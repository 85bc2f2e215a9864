// Node runs this file before anything is installed, so it is JavaScript.

/**
 * @typedef {object} Target The platform that a build is for.
 * @property {'node' | 'cloudflare' | 'vercel' | 'netlify'} name
 * @property {string} [buildVariable] The platform sets this variable on its build machines.
 */

/** @type {Target[]} */
const TARGETS = [
	{ name: 'node' },
	{ name: 'cloudflare', buildVariable: 'WORKERS_CI' },
	{ name: 'vercel', buildVariable: 'VERCEL' },
	{ name: 'netlify', buildVariable: 'NETLIFY' }
];

/**
 * Returns the target that ADAPTER names. Without ADAPTER, it is the platform whose build machine
 * this is, or else Node.
 * @param {Record<string, string | undefined>} env
 * @returns {Target}
 */
export function readTarget(env = process.env) {
	const host = TARGETS.find(({ buildVariable }) => buildVariable && env[buildVariable]);
	const wanted = env.ADAPTER || host?.name || 'node';
	const target = TARGETS.find(({ name }) => name === wanted);
	if (target) return target;
	console.error(`ADAPTER must be one of ${TARGETS.map(({ name }) => name).join(', ')}.`);
	process.exit(1);
}
