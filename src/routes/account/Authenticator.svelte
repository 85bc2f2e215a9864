<script lang="ts">
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import { at } from '$lib/site';

	let { isOn }: { isOn: boolean } = $props();
	const words = getWords().secondFactor.onAccountPage;
</script>

<section>
	<h2>{words.title}</h2>
	<p><Parts of={words[isOn ? 'on' : 'off'](at('/account/authenticator'))} /></p>
</section>
