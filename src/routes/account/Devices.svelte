<script lang="ts">
	import { getWords } from '$lib/components/context';
	import type { PageData } from './$types';

	let { devices }: Pick<PageData, 'devices'> = $props();
	const words = getWords().account.devices;
</script>

<section>
	<h2>{words.title}</h2>
	<ul class="rows">
		{#each devices as { id, device, since, isCurrent } (id)}
			<li>
				<div>
					{words.name(device)}
					{#if isCurrent}<span class="tag">{words.current}</span>{/if}
					<p class="quiet">{words.since(since)}</p>
				</div>
				<form method="POST" action="?/revoke">
					<input type="hidden" name="session" value={id} />
					<button type="submit" class="link" aria-label={words.signOutLabel(device, since)}>
						{words.signOut}
					</button>
				</form>
			</li>
		{/each}
	</ul>
	{#if devices.length > 1}
		<form method="POST" action="?/revokeOthers">
			<button type="submit" class="button secondary">{words.signOutOthers}</button>
		</form>
	{/if}
</section>
