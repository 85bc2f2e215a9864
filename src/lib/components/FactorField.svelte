<script lang="ts">
	import Field from './Field.svelte';
	import { getWords } from './context';

	const { field } = getWords().secondFactor;
	let { hint = field.hint }: { hint?: string } = $props();
</script>

<!-- It has no `inputmode`: a keypad of digits could not type a recovery code. -->
<Field
	name="factor"
	label={field.label}
	{hint}
	type="text"
	autocomplete="one-time-code"
	autocapitalize="none"
	spellcheck={false}
/>
