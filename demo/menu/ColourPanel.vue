<script setup lang="ts">
import NcButton from '@nextcloud/vue/components/NcButton'

const COLOURS = { Red: '#d9534f', Orange: '#e08e0b', Green: '#3d9950', Blue: '#2f7fc1', Purple: '#9b59b6', Grey: '#808080' }

const emit = defineEmits<{
	(event: 'pick', colour: string): void
	(event: 'back'): void
}>()
</script>

<template>
	<div class="colours">
		<NcButton v-for="(colour, name) in COLOURS"
			:key="name"
			variant="tertiary"
			:aria-label="name"
			@click="emit('pick', colour)">
			<template #icon>
				<span class="colours__swatch" :style="{ background: colour }" />
			</template>
		</NcButton>
		<NcButton class="colours__back" wide @click="emit('back')">
			Back
		</NcButton>
	</div>
</template>

<style lang="scss" scoped>
.colours {
	display: grid;
	grid-template-columns: repeat(3, 1fr);
	gap: 4px;
	justify-items: center;

	&__swatch {
		width: 22px;
		height: 22px;
		border-radius: 50%;
		forced-color-adjust: none;
	}

	&__back {
		grid-column: 1 / -1;
	}
}
</style>
