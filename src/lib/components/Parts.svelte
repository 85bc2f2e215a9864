<script lang="ts">
	import { leftToRightIn } from '$lib/words/direction';
	import type { Part } from '$lib/words/parts';
	import { getWords } from './context';

	let { of: parts }: { of: Part[] } = $props();
	const dir = leftToRightIn(getWords());
</script>

{#each parts as part, index (index)}
	{#if part.kind === 'link'}
		<a href={part.href}>{part.text}</a>
	{:else if part.kind === 'strong-address' && dir}
		<strong><bdi {dir}>{part.text}</bdi></strong>
	{:else if part.kind === 'address' && dir}
		<bdi {dir}>{part.text}</bdi>
	{:else if part.kind === 'strong' || part.kind === 'strong-address'}
		<strong>{part.text}</strong>
	{:else if part.kind === 'code'}
		<code {dir}>{part.text}</code>
	{:else}
		{part.text}
	{/if}
{/each}
