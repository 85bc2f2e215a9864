<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import FinishByReset from '$lib/components/FinishByReset.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import JoinRule from '$lib/components/JoinRule.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { fields, signInByLink, signUp } = getWords();
</script>

<Heading title={signUp.title} {form} />
<p>{signUp.intro}</p>
<JoinRule rule={data.joinRule} />
<Form {form} startsSession>
	{#snippet resetAdvice()}<FinishByReset href={data.links.reset} />{/snippet}
	<EmailField autocomplete="username" />
	<PasswordField label={fields.password} minLength={data.passwordMinLength} />
	<button type="submit" class="button">{signUp.submit}</button>
</Form>
{#if data.links.byLink}
	<p class="aside"><Parts of={signInByLink.offer.signUp(data.links.byLink)} /></p>
{/if}
<p class="aside"><Parts of={signUp.haveAccount(data.links.signIn)} /></p>
