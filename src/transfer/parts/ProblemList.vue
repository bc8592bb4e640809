<script setup lang="ts">
import type { ImportText } from '../importTexts'
import type { Complaint } from '../summary'
import NcButton from '@nextcloud/vue/components/NcButton'
import { ref } from 'vue'

const props = defineProps<{
	text: ImportText
	problems: Complaint[]
}>()

const AT_A_TIME = 100

const shown = ref(AT_A_TIME)
const scroller = ref<HTMLElement>()

function placeOf({ row, column }: Complaint): string {
	return [row !== undefined && props.text('problemRowText', { row }), column].filter(Boolean).join(', ')
}

function showMore(): void {
	shown.value += AT_A_TIME
	// The button moves out of sight, or goes.
	scroller.value?.focus({ preventScroll: true })
}
</script>

<template>
	<div class="cn-problems">
		<h3>{{ text('problemsHeading') }}</h3>
		<div ref="scroller"
			class="cn-problems__scroller"
			role="group"
			tabindex="0"
			:aria-label="text('problemsHeading')">
			<ul>
				<li v-for="(problem, index) in problems.slice(0, shown)" :key="index">
					<strong v-if="placeOf(problem)">{{ `${placeOf(problem)}: ` }}</strong><bdi>{{ problem.message }}</bdi>
				</li>
			</ul>
			<NcButton v-if="problems.length > shown" @click="showMore">
				{{ text('showMoreLabel') }}
			</NcButton>
		</div>
	</div>
</template>

<style lang="scss" scoped>
@use './transfer';

.cn-problems {
	h3 {
		@include transfer.heading;
	}

	&__scroller {
		max-height: 14em;
		@include transfer.scroller;
	}

	li {
		padding: var(--default-grid-baseline);
	}
}
</style>
