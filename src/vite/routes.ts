// Keeps `src/routes/(mailproof)/` in an app. Each file there only passes on one from the package,
// so an update of the package can bring a new page.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { OUR_SOURCE } from './app.ts';
import { GROUP, isSameRoute, listAppsRoutes, listFiles, routeIdOf } from './route-files.ts';

const NOTE = 'Written by the mailproof Vite plugin. To replace a page, add your own route.';

// The app's root layout may have chosen other values, and our pages would inherit them.
const PAGE_OPTIONS = `export const ssr = true;
export const csr = false;
export const prerender = false;
export const trailingSlash = 'never';
`;

export function writeRoutes(routes: string): void {
	const group = join(routes, GROUP);
	const files = wantedFiles(listAppsRoutes(routes));
	for (const name of listFiles(group)) {
		// Someone may have put a file of their own here.
		const isStale = !(name in files) && readFileSync(join(group, name), 'utf8').includes(NOTE);
		if (isStale) rmSync(join(group, name));
	}
	for (const [name, text] of Object.entries(files)) {
		const path = join(group, name);
		if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
		mkdirSync(dirname(path), { recursive: true });
		writeFileSync(path, text);
	}
}

function wantedFiles(appsRoutes: string[]): Record<string, string> {
	const files: Record<string, string> = {
		'.gitignore': `# ${NOTE}\n*\n`,
		'+layout.server.js': script('routes/+layout.server.js', '{ load }') + PAGE_OPTIONS,
		'+layout.svelte': component('components/GroupLayout.svelte', '{@render props.children()}'),
		'+error.svelte': component('routes/+error.svelte')
	};
	for (const name of listFiles(join(OUR_SOURCE, 'routes'))) {
		const id = routeIdOf(name);
		// The home page is always the app's.
		if (id === undefined || id === '/' || appsRoutes.some((own) => isSameRoute(own, id))) continue;
		if (name.endsWith('.js')) files[name] = script(`routes/${name}`, '*');
		if (name.endsWith('.svelte')) files[name] = component(`routes/${name}`);
	}
	return files;
}

function script(path: string, names: string): string {
	return `// ${NOTE}\n// @ts-nocheck\nexport ${names} from 'mailproof/${path}';\n`;
}

function component(path: string, content = ''): string {
	return `<!-- ${NOTE} -->
<script>
	// @ts-nocheck
	import Ours from 'mailproof/${path}';

	let props = $props();
</script>

<Ours {...props}>${content}</Ours>
`;
}
