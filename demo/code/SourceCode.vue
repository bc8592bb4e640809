<script setup lang="ts">
import { ref } from 'vue'

const props = defineProps<{ files: Record<string, string> }>()

const path = ref(Object.keys(props.files)[0])
</script>

<template>
	<aside class="code" aria-label="Source" dir="ltr">
		<select v-model="path" aria-label="Source file">
			<option v-for="(_, name) in files" :key="name" :value="name">
				demo/{{ name }}
			</option>
		</select>
		<pre :key="path"
			role="region"
			:aria-label="path"
			tabindex="0"><code v-text="files[path]" /></pre>
	</aside>
</template>

<style lang="scss" scoped>
.code {
	display: flex;
	flex-direction: column;

	select {
		flex: none;
		height: var(--default-clickable-area);
		margin: 12px 16px 0;
		padding-inline: 8px;
		border: 1px solid var(--color-border-maxcontrast);
		border-radius: var(--border-radius-element);
		background: var(--color-main-background);
		color: var(--color-main-text);
	}

	pre {
		flex: 1;
		overflow: auto;
		margin: 4px;
		padding: 8px 12px;
		font-size: 13px;
		tab-size: 2;
	}
}
</style>
