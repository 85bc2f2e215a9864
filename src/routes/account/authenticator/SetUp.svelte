<script lang="ts">
	import CodeField from '$lib/components/CodeField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import type { FormError } from '$lib/components/form-error';
	import type { SetUp } from '$lib/server/flows/second-factor/set-up';
	import RecoveryCodes from './RecoveryCodes.svelte';

	interface Props {
		setUp: SetUp;
		thisPage: string;
		email: string;
		next?: string;
		form: FormError | null;
	}

	let { setUp, thisPage, email, next, form }: Props = $props();
	const { field, start, setUp: words } = getWords().secondFactor;
	const { path, size } = $derived(setUp.qrCode);
</script>

<Heading title={start.title} {form} />
<section>
	<h2>{words.scanTitle}</h2>
	<p>{words.scan}</p>
	<!-- Black on white in the dark theme too: many apps can't scan it the other way round. -->
	<svg class="qr-code" viewBox="0 0 {size} {size}" role="img" aria-label={words.qrCode}>
		<rect width={size} height={size} fill="#fff" />
		<path d={path} fill="#000" shape-rendering="crispEdges" />
	</svg>
	<p><Parts of={words.otherWays(setUp.link)} /></p>
	<p class="secrets" dir="ltr"><code>{setUp.key}</code></p>
</section>
<section>
	<h2>{words.saveTitle}</h2>
	<RecoveryCodes codes={setUp.recoveryCodes} />
</section>
<section>
	<h2>{words.confirmTitle}</h2>
	<p><Parts of={words.mailed(email)} /></p>
	<Form action="?/finish" {form} startsSession>
		<input type="hidden" name="sealed" value={setUp.sealed} />
		{#if next}<input type="hidden" name="next" value={next} />{/if}
		<CodeField label={words.mailedCode} />
		<CodeField name="factor" label={field.label} />
		<button type="submit" class="button">{words.submit}</button>
	</Form>
	<p class="aside"><Parts of={words.startAgain(thisPage)} /></p>
</section>
