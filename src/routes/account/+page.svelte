<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import FactorField from '$lib/components/FactorField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import JoinRule from '$lib/components/JoinRule.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import SetPassword from '$lib/components/SetPassword.svelte';
	import { getWords } from '$lib/components/context';
	import { at } from '$lib/site';
	import type { PageProps } from './$types';
	import Activity from './Activity.svelte';
	import Authenticator from './Authenticator.svelte';
	import Devices from './Devices.svelte';

	let { data, form }: PageProps = $props();
	const { account, fields } = getWords();
	const done = $derived(Object.entries(account.done).find(([action]) => action === data.done)?.[1]);
</script>

<Heading title={account.title} {form} />
{#if done}<Notice>{done}</Notice>{/if}
<p><Parts of={account.intro(data.shownEmail ?? '')} /></p>

{#if data.hasBounced}
	<Notice tone="warning">{data.hasPassword ? account.bounced : account.setPassword.bounced}</Notice>
{/if}
{#if data.pendingEmail}
	<Notice tone="warning">
		<Parts of={account.changeEmail.pending(data.pendingEmail, at('/email-verification'))} />
		<form method="POST" action="?/cancelEmail">
			<button type="submit" class="button secondary">{account.changeEmail.cancel}</button>
		</form>
	</Notice>
{/if}

{#if data.hasPassword}
	<details open={form?.action === '?/email' || Boolean(data.suggestion) || data.hasBounced}>
		<summary>{account.changeEmail.title}</summary>
		<Form action="?/email" {form} startsSession={data.hasFactor}>
			<JoinRule rule={data.joinRule} isChange />
			<EmailField label={account.changeEmail.label} value={data.suggestion} />
			<PasswordField label={fields.currentPassword} />
			{#if data.hasFactor}<FactorField />{/if}
			<button type="submit" class="button">{account.changeEmail.submit}</button>
		</Form>
	</details>

	<details open={form?.action === '?/password' || data.wantsNewPassword}>
		<summary>{account.changePassword.title}</summary>
		<Form action="?/password" {form} startsSession>
			{#snippet resetAdvice()}
				<Parts of={account.changePassword.resetAdvice(at('/password-reset'))} />
			{/snippet}
			<PasswordField label={fields.currentPassword} account={data.shownEmail} />
			<PasswordField
				label={fields.newPassword}
				name="newPassword"
				minLength={data.passwordMinLength}
			/>
			{#if data.hasFactor}<FactorField />{/if}
			<button type="submit" class="button">{account.changePassword.submit}</button>
			<p class="aside"><Parts of={account.changePassword.forgotten(at('/password-reset'))} /></p>
		</Form>
	</details>

	<details open={form?.action === '?/delete'}>
		<summary>{account.delete.title}</summary>
		<Form action="?/delete" {form}>
			<p>{account.delete.warning}</p>
			<PasswordField label={fields.currentPassword} />
			{#if data.hasFactor}<FactorField />{/if}
			<button type="submit" class="button danger">{account.delete.submit}</button>
		</Form>
	</details>
{:else}
	{#if form}<Notice tone="error">{form.message}</Notice>{/if}
	<SetPassword email={data.shownEmail ?? ''} next={at('/account')}>
		{account.setPassword.intro}
	</SetPassword>
{/if}

{#if data.offersFactor || data.hasFactor}<Authenticator isOn={data.hasFactor} />{/if}
<Devices devices={data.devices} />
<Activity activity={data.activity} />
