<script lang="ts">
	let { href = '/password-reset' }: { href?: string } = $props();
</script>

No link that works? <a {href}>Ask for a password reset</a>: its message also lets you finish signing
up.
