<!-- The card around our pages inside another app's layout. Our styles apply only within it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { wordsIn, type WordsData } from '$lib/words/page-words';
	import AccountLinks from './AccountLinks.svelte';
	import { setPageContext } from './context';
	import type { LanguageChoice } from './language-choice';
	import LanguageForm from './LanguageForm.svelte';
	import './frame.css';

	interface Props {
		/** What the `load` of one of our pages returns. */
		data?: WordsData & {
			appName?: string;
			user?: { emailVerified: boolean } | null;
			languageChoice?: LanguageChoice;
		};
		children: Snippet;
	}

	let { data = {}, children }: Props = $props();
	// svelte-ignore state_referenced_locally
	const words = wordsIn(data);
	// svelte-ignore state_referenced_locally
	setPageContext({ appName: data.appName, words });
</script>

<svelte:head>
	<!-- Under a proxy's "no-referrer" header, forms would come with no Origin and be refused. -->
	<meta name="referrer" content="strict-origin" />
</svelte:head>

<div class="mailproof" lang={data.language} dir={data.language ? words.direction : undefined}>
	{@render children()}
	{#if data.user}<AccountLinks user={data.user} />{/if}
	{#if data.languageChoice}<LanguageForm {...data.languageChoice} />{/if}
</div>
