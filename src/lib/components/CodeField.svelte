<!-- A code of digits, from a mail or from an authenticator app. -->
<script lang="ts">
	import Field from './Field.svelte';

	let { name = 'code', label }: { name?: string; label: string } = $props();
</script>

<Field {name} {label} type="text" class="code" inputmode="numeric" autocomplete="one-time-code" />
