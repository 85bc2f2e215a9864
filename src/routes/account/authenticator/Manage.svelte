<script lang="ts">
	import FactorField from '$lib/components/FactorField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import { getWords } from '$lib/components/context';
	import type { FormError } from '$lib/components/form-error';
	import type { Authenticator } from '$lib/server/flows/second-factor/manage';
	import { at } from '$lib/site';

	let { authenticator, form }: { authenticator: Authenticator; form: FormError | null } = $props();
	const { fields, secondFactor } = getWords();
	const words = secondFactor.manage;
</script>

<Heading title={words.title} {form} />
<p>{words.since(authenticator.addedAt)} {words.codesLeft(authenticator.recoveryCodesLeft)}</p>

<details open={form?.action === '?/recoveryCodes'}>
	<summary>{words.renew.title}</summary>
	<Form action="?/recoveryCodes" {form} startsSession>
		<p>{words.renew.intro}</p>
		<PasswordField label={fields.currentPassword} />
		<FactorField />
		<button type="submit" class="button">{words.renew.submit}</button>
	</Form>
</details>

<details open={form?.action === '?/remove'}>
	<summary>{words.remove.title}</summary>
	<Form action="?/remove" {form} startsSession>
		<p>{words.remove.intro}</p>
		<PasswordField label={fields.currentPassword} />
		<FactorField />
		<button type="submit" class="button danger">{words.remove.submit}</button>
	</Form>
</details>
<p class="aside"><a href={at('/account')}>{secondFactor.backToAccount}</a></p>
