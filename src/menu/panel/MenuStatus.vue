<script setup lang="ts">
import { inject } from 'vue'
import { LEVEL_CONTEXT, MENU_CONTEXT } from './context'

defineProps<{ status: 'loading' | 'empty' | 'error' }>()

const { texts } = inject(MENU_CONTEXT)!
const { isMenu } = inject(LEVEL_CONTEXT)!
</script>

<script lang="ts">
// NcActions only lists children that have a name.
export default { name: 'MenuStatus' }
</script>

<template>
	<!-- An entry, so that the focus can land on it and a screen reader reads it. -->
	<li :role="isMenu() ? 'presentation' : undefined">
		<button :key="status"
			:class="`cn-context-menu__item cn-context-menu__item--${status} button-vue`"
			type="button"
			:role="isMenu() ? 'menuitem' : undefined"
			aria-disabled="true">
			<span class="cn-context-menu__icon" />
			<span class="cn-context-menu__text" v-text="texts()[status]" />
		</button>
	</li>
</template>
