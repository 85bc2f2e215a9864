import { addImport, findOnly, insertBefore, readText, withoutComments, type Step } from './step';

const IMPORT = "import { mailproof } from 'mailproof/vite';";

export function addPlugin(file: string): Step {
	const code = readText(file);
	if (withoutComments(code).includes('mailproof/vite')) return {};
	// Only where the call is an item of a list.
	const call = findOnly(code, /(?<=[[,]\s*)sveltekit\(/);
	if (!call) {
		return {
			todo: `In ${file}, add this import, and put mailproof() before sveltekit():\n\n${IMPORT}`
		};
	}
	const text = addImport(insertBefore(code, call.index, 'mailproof()'), IMPORT);
	return { change: { file, text, what: 'added the plugin' } };
}
