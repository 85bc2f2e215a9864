<!-- The layout of the `(mailproof)` group of routes, which the Vite plugin writes into an app. -->
<script lang="ts">
	import { onMount, type Snippet } from 'svelte';
	import type { WordsData } from '$lib/words/page-words';
	import Frame from './Frame.svelte';

	let { data, children }: { data: WordsData; children: Snippet } = $props();

	// Our pages send no script, so this runs only if the app's own router has drawn one of them. It
	// then has none of our headers, such as the one that forbids framing, and none of the app's
	// changed words. So we ask the server for it.
	onMount(() => {
		const path = location.pathname + location.search;
		// Opening the current address counts as a reload, after which Back would change the address
		// but not the page. So we first move to another. SvelteKit watches `history.replaceState`.
		History.prototype.replaceState.call(history, null, '', '?loading');
		location.replace(path);
	});
</script>

{#if import.meta.env.SSR}<Frame {data} {children} />{/if}
