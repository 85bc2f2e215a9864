<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import type { PageProps } from './$types';
	import Activity from './Activity.svelte';
	import Devices from './Devices.svelte';

	const DONE = new Map<string | null, string>([
		['cancelEmail', 'The change of address is cancelled.'],
		['password', 'Your password is changed, and your other devices are signed out.'],
		['revoke', 'That device is signed out.'],
		['revokeOthers', 'Your other devices are signed out.']
	]);

	let { data, form }: PageProps = $props();
</script>

<Heading title="Your account" {form} />
{#if DONE.has(data.done)}<Notice>{DONE.get(data.done)}</Notice>{/if}
<p>Your address is <strong>{data.shownEmail}</strong>.</p>

{#if data.pendingEmail}
	<Notice tone="warning">
		It will change to <strong>{data.pendingEmail}</strong> once you open the link that we sent
		there.
		<a href="/email-verification">Enter the code, or send it again</a>
		<form method="POST" action="?/cancelEmail">
			<button type="submit" class="button secondary">Cancel the change</button>
		</form>
	</Notice>
{/if}

<details open={form?.action === '?/email' || Boolean(data.suggestion)}>
	<summary>Change your address</summary>
	<Form action="?/email" {form}>
		<EmailField label="New email address" value={data.suggestion} />
		<PasswordField label="Current password" />
		<button type="submit" class="button">Send a link to the new address</button>
	</Form>
</details>

<details open={form?.action === '?/password' || data.wantsNewPassword}>
	<summary>Change your password</summary>
	<Form action="?/password" {form} startsSession>
		{#snippet resetAdvice()}Or <a href="/password-reset">reset it by mail</a> now.{/snippet}
		<PasswordField label="Current password" account={data.shownEmail} />
		<PasswordField label="New password" name="newPassword" minLength={data.passwordMinLength} />
		<button type="submit" class="button">Change password</button>
		<p class="aside">Forgotten the current one? <a href="/password-reset">Reset it</a></p>
	</Form>
</details>

<details open={form?.action === '?/delete'}>
	<summary>Delete your account</summary>
	<Form action="?/delete" {form}>
		<p>This removes your account and everything on this page. It can’t be undone.</p>
		<PasswordField label="Current password" />
		<button type="submit" class="button danger">Delete my account</button>
	</Form>
</details>

<Devices devices={data.devices} />
<Activity activity={data.activity} />
