<script lang="ts">
	import Notice from '$lib/components/Notice.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import { at } from '$lib/site';
	import type { PageData } from './$types';

	let { delivery }: Pick<PageData, 'delivery'> = $props();
	const words = getWords().verification.delivery;
</script>

{#if delivery.state === 'sending'}
	<p class="quiet" role="status">
		<Parts of={words.sending(at('/email-verification'))} />
	</p>
{:else if delivery.state === 'sent'}
	<p class="quiet" role="status">{delivery.ago ? words.sent(delivery.ago) : words.justSent}</p>
{:else if delivery.state === 'delayed'}
	<Notice tone="warning">
		<Parts of={words.delayed(at('/email-verification'))} />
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
