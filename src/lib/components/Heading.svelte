<script lang="ts">
	import type { FormError } from './form-error';
	import { getAppName, getWords } from './context';

	let { title, form }: { title: string; form?: FormError | null } = $props();
	const { shell } = getWords();
	const appName = getAppName();
	const named = $derived(appName ? shell.title(title, appName) : title);
</script>

<svelte:head>
	<title>{form ? shell.titleWithError(named) : named}</title>
</svelte:head>

<h1>{title}</h1>
