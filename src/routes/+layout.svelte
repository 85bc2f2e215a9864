<script lang="ts">
	import Shell from '$lib/components/Shell.svelte';
	import { wordsIn } from '$lib/words/languages';
	import type { LayoutProps } from './$types';

	let { data, children }: LayoutProps = $props();
</script>

<Shell appName={data.appName} words={wordsIn(data)} user={data.user} {children} />
