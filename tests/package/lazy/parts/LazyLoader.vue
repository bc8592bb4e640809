<script lang="ts">
export default { components: { LazyPart: () => import('./LazyPart.vue') } }
</script>

<template>
	<LazyPart />
</template>
