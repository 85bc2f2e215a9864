<script lang="ts">
	import Heading from '$lib/components/Heading.svelte';
	import Notice from '$lib/components/Notice.svelte';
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
	const email = $derived(data.shownEmail ?? '');
</script>

{#if form && 'recoveryCodes' in form && form.recoveryCodes}
	<Heading title={words.recoveryCodes.title} />
	<Notice>{words.recoveryCodes.replaced}</Notice>
	<RecoveryCodes codes={form.recoveryCodes} />
	<a class="button" href={at('/account')}>{words.recoveryCodes.done}</a>
{:else if data.authenticator}
	<Manage authenticator={data.authenticator} form={error} />
{:else if form && 'setUp' in form && form.setUp}
	<SetUp setUp={form.setUp} {email} {next} form={error} />
{:else}
	<Start isRequired={data.user?.needsFactor} {email} {next} form={error} />
{/if}
