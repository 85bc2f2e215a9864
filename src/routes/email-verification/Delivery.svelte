<script lang="ts">
	import Notice from '$lib/components/Notice.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import { at } from '$lib/site';
	import type { PageData } from './$types';

	let { delivery }: Pick<PageData, 'delivery'> = $props();
	const words = getWords().verification.delivery;
	// Nothing reloads the page, and a bounce can still come after the message has left.
	const here = at('/email-verification');
</script>

{#if delivery.state === 'sending'}
	<p class="quiet" role="status">
		<Parts of={words.sending(here)} />
	</p>
{:else if delivery.state === 'sent'}
	<p class="quiet" role="status">
		<Parts of={delivery.ago ? words.sent(delivery.ago, here) : words.justSent(here)} />
	</p>
{:else if delivery.state === 'delayed'}
	<Notice tone="warning">
		<Parts of={words.delayed(here)} />
	</Notice>
{:else if delivery.state === 'refused'}
	<Notice tone="warning">{words.refused}</Notice>
{:else if delivery.state === 'bounced'}
	<Notice tone="warning">{words.bounced}</Notice>
{:else if delivery.state === 'expired'}
	<Notice tone="warning">{words.expired}</Notice>
{:else}
	<Notice tone="warning">{words.failed}</Notice>
{/if}
