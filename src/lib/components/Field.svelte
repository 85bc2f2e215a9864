<script lang="ts">
	import type { HTMLInputAttributes } from 'svelte/elements';
	import { leftToRightIn } from '$lib/words/direction';
	import { getWords } from './context';
	import { getForm } from './form-error';

	type Props = { name: string; label: string; hint?: string } & HTMLInputAttributes;

	let { name, label, hint, value, ...input }: Props = $props();
	const readForm = getForm();
	const words = getWords();
	const isAddressOrCode = $derived(
		input.type === 'email' || input.autocomplete === 'one-time-code'
	);
	const form = $derived(readForm());
	const id = $derived(form.id ? `${form.id}-${name}` : name);
	const message = $derived(form.error?.field === name ? form.error.message : undefined);
	const describedBy = $derived([hint && `${id}-hint`, message && `${id}-error`].filter(Boolean));
</script>

<div class="field">
	<label for={id}>{label}</label>
	{#if hint}<p class="quiet" id="{id}-hint">{hint}</p>{/if}
	{#if message}<p class="error" id="{id}-error">{message}</p>{/if}
	<!-- With no script, only autofocus can take the visitor to the error. -->
	<!-- svelte-ignore a11y_autofocus -->
	<input
		{id}
		{name}
		dir={isAddressOrCode ? leftToRightIn(words) : undefined}
		{...input}
		value={form.error?.values[name] ?? value}
		aria-describedby={describedBy.join(' ') || undefined}
		aria-invalid={message ? true : undefined}
		autofocus={Boolean(message)}
		required
	/>
</div>
