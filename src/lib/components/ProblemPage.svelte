<script lang="ts">
	import type { ComponentProps } from 'svelte';
	import { isEmbedded } from '$lib/site';
	import type { Words } from '$lib/words/english';
	import { setPageContext } from './context';
	import type { ProblemDetails } from './problem-details';
	import Problem from './Problem.svelte';
	import Shell from './Shell.svelte';

	type Props = Omit<ComponentProps<typeof Shell>, 'children'> & {
		words: Words;
		problem: ProblemDetails;
	};

	let { problem, ...shell }: Props = $props();
	// svelte-ignore state_referenced_locally
	setPageContext(shell);
</script>

{#if isEmbedded}
	<main class="mailproof"><Problem {problem} /></main>
{:else}
	<Shell {...shell}><Problem {problem} /></Shell>
{/if}
