<script lang="ts">
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageData } from './$types';

	let { activity }: Pick<PageData, 'activity'> = $props();
	const words = getWords().account.activity;
</script>

<section>
	<h2>{words.title}</h2>
	<ul class="rows">
		{#each activity as { id, kind, detail, device, at } (id)}
			<li>
				<div>
					<Parts of={words.kinds[kind](detail ?? '')} />
					<p class="quiet">{words.when(at, device)}</p>
				</div>
			</li>
		{:else}
			<li>{words.empty}</li>
		{/each}
	</ul>
</section>
