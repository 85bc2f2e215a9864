<script lang="ts">
	import FactorField from '$lib/components/FactorField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import OtherSession from '$lib/components/OtherSession.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { fields, passwordReset, secondFactor } = getWords();
	const choose = $derived(data.hasPassword ? passwordReset.choose : passwordReset.chooseFirst);
	const words = $derived(data.isNewUser ? passwordReset.finishSignUp : choose);
</script>

<Heading title={words.title} {form} />
<OtherSession signedInAs={data.shownEmail} linkFor={data.email} />
<p><Parts of={words.intro(data.email)} /></p>
<Form {form} startsSession>
	<PasswordField
		label={fields.newPassword}
		minLength={data.passwordMinLength}
		account={data.email}
	/>
	{#if data.hasFactor}<FactorField />{/if}
	<button type="submit" class="button">{words.submit}</button>
</Form>
{#if data.hasFactor}<p class="aside">{secondFactor.lostBoth(data.appName)}</p>{/if}
<p class="aside">{words.ifNotYou}</p>
