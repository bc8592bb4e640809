<script lang="ts">
export default { name: 'LazyPart' }
</script>

<template>
	<p class="lazy-part" />
</template>

<style>
.lazy-part {
	margin: 0;
}
</style>
