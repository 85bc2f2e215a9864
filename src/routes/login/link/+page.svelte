<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import JoinRule from '$lib/components/JoinRule.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { ask, havePassword, resetAdvice: advice } = getWords().signInByLink;
</script>

<Heading title={ask.title} {form} />
<p>{ask.intro}</p>
<JoinRule rule={data.joinRule} />
<Form {form} startsSession>
	{#snippet resetAdvice()}<Parts of={advice(data.links.reset)} />{/snippet}
	<EmailField value={data.shownEmail} />
	<button type="submit" class="button">{ask.submit}</button>
</Form>
<p class="aside"><Parts of={havePassword(data.links.signIn)} /></p>
