<script lang="ts">
	import { at } from '$lib/site';
	import Heading from './Heading.svelte';
	import Parts from './Parts.svelte';
	import type { ProblemDetails } from './problem-details';
	import { getWords } from './context';

	let { problem }: { problem: ProblemDetails } = $props();
	const { problems } = getWords();
	const steps = $derived(problem.steps ?? [{ label: problems.steps.home, href: at('/') }]);
</script>

<Heading title={problem.title ?? problems.defaultTitle} />
<p>
	{#if problem.parts}<Parts of={problem.parts} />{:else}{problem.message}{/if}
</p>
<div class="actions">
	{#each steps as { label, href, method }, index (href)}
		{@const look = index === 0 ? 'button' : 'button secondary'}
		{#if method}
			<form {method} action={href}><button type="submit" class={look}>{label}</button></form>
		{:else}
			<a class={look} {href}>{label}</a>
		{/if}
	{/each}
</div>
