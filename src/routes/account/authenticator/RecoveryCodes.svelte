<script lang="ts">
	import { getWords } from '$lib/components/context';

	let { codes }: { codes: string[] } = $props();
	const words = getWords().secondFactor.recoveryCodes;
</script>

<p>{words.advice}</p>
<ul class="secrets" dir="ltr">
	{#each codes as code (code)}<li><code>{code}</code></li>{/each}
</ul>
