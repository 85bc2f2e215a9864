<script lang="ts">
	import Notice from '$lib/components/Notice.svelte';
	import type { PageData } from './$types';

	let { delivery }: Pick<PageData, 'delivery'> = $props();
</script>

{#if delivery.state === 'sending'}
	<p class="quiet" role="status">
		Your message is being sent. <a href="/email-verification">Check again</a>
	</p>
{:else if delivery.state === 'sent'}
	<p class="quiet" role="status">Your message was handed to the mail server {delivery.ago}.</p>
{:else if delivery.state === 'delayed'}
	<Notice tone="warning">
		Your message is delayed, and is being retried. There is no need to ask again.
		<a href="/email-verification">Check again</a>
	</Notice>
{:else if delivery.state === 'refused'}
	<Notice tone="warning">
		The mail server refused this address. Check its spelling, and correct it below.
	</Notice>
{:else if delivery.state === 'expired'}
	<Notice tone="warning">Our last message has expired. Ask for a new one below.</Notice>
{:else}
	<Notice tone="warning">
		We could not send your message. Ask for a new one, or correct the address.
	</Notice>
{/if}
