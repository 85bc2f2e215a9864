<script lang="ts">
	import Heading from '$lib/components/Heading.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import SetPassword from '$lib/components/SetPassword.svelte';
	import { getWords } from '$lib/components/context';
	import { at } from '$lib/site';
	import type { PageProps } from './$types';
	import Manage from './Manage.svelte';
	import RecoveryCodes from './RecoveryCodes.svelte';
	import SetUp from './SetUp.svelte';
	import Start from './Start.svelte';

	let { data, form }: PageProps = $props();
	const words = getWords().secondFactor;
	const error = $derived(form && 'message' in form && form.message !== undefined ? form : null);
	const next = $derived(form && 'values' in form ? form.values?.next : data.next);
	const query = $derived(next ? `?next=${encodeURIComponent(next)}` : '');
	const thisPage = $derived(at('/account/authenticator') + query);
	const email = $derived(data.shownEmail ?? '');
</script>

{#if form && 'recoveryCodes' in form && form.recoveryCodes}
	<Heading title={words.recoveryCodes.title} />
	<Notice>{words.recoveryCodes.replaced}</Notice>
	<RecoveryCodes codes={form.recoveryCodes} />
	<a class="button" href={at('/account')}>{words.recoveryCodes.done}</a>
{:else if !data.hasPassword}
	<Heading title={words[data.authenticator ? 'manage' : 'start'].title} form={error} />
	{#if error}<Notice tone="error">{error.message}</Notice>{/if}
	{#if data.user?.needsFactor}<Notice tone="warning">{words.start.required}</Notice>{/if}
	<SetPassword {email} next={thisPage}>{words.passwordFirst}</SetPassword>
{:else if data.authenticator}
	<Manage authenticator={data.authenticator} form={error} />
{:else if form && 'setUp' in form && form.setUp}
	<SetUp setUp={form.setUp} {thisPage} {email} {next} form={error} />
{:else}
	<Start isRequired={data.user?.needsFactor} {email} {next} form={error} />
{/if}
