<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import InboxLink from '$lib/components/InboxLink.svelte';
	import JoinRule from '$lib/components/JoinRule.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { ask, sent } = getWords().passwordReset;
</script>

{#if data.isSent && !form}
	<Heading title={sent.title} />
	<p>{sent.intro}</p>
	{#if data.inbox}<InboxLink {...data.inbox} />{/if}
	<p class="aside">
		<Parts of={sent.nothingCame(data.links.reset)} />
	</p>
{:else}
	<Heading title={ask.title} {form} />
	<p>{ask.intro}</p>
	<JoinRule rule={data.joinRule} />
	<Form {form}>
		<EmailField value={data.shownEmail} />
		<button type="submit" class="button">{ask.submit}</button>
	</Form>
	<p class="aside"><Parts of={ask.remembered(data.links.signIn)} /></p>
{/if}
