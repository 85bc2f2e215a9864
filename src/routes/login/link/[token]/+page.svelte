<!--
	This page must never offer "send a link for this browser" in one press. A scanner would press it,
	become the browser that asked, and be signed in by the next mail that it checks.
-->
<script lang="ts">
	import CodeField from '$lib/components/CodeField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import OtherSession from '$lib/components/OtherSession.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { code, confirm } = getWords().signInByLink;
</script>

<Heading title={confirm.title} {form} />
<OtherSession signedInAs={data.shownEmail} linkFor={data.email} />
<p><Parts of={confirm.intro(data.email)} /></p>
<Form {form} startsSession>
	<CodeField label={code.label} />
	<button type="submit" class="button">{code.submit}</button>
</Form>
<p class="aside">{confirm.ifNotYou}</p>
