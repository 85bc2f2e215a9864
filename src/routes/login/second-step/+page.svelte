<script lang="ts">
	import FactorField from '$lib/components/FactorField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { lostBoth, secondStep: words } = getWords().secondFactor;
</script>

<Heading title={words.title} {form} />
<p><Parts of={words.intro(data.email)} /></p>
<Form {form} startsSession>
	{#snippet resetAdvice()}<Parts of={words.resetAdvice(data.links.reset)} />{/snippet}
	<FactorField />
	<button type="submit" class="button">{words.submit}</button>
</Form>
<div class="aside">
	<p>{lostBoth(data.appName)}</p>
	<p><Parts of={words.startAgain(data.links.signIn)} /></p>
</div>
