<script lang="ts">
	import Shell from '$lib/components/Shell.svelte';
	import { wordsIn } from '$lib/words/page-words';
	import type { LayoutProps } from './$types';

	let { data, children }: LayoutProps = $props();
</script>

<Shell
	appName={data.appName}
	words={wordsIn(data)}
	user={data.user}
	languageChoice={data.languageChoice}
	{children}
/>
