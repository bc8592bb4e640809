<script setup lang="ts">
const props = defineProps<{
	isAllSelected: boolean
	isAnySelected: boolean
	label: string
}>()

const emit = defineEmits<{
	(event: 'change', isSelected: boolean): void
}>()

const isPartlySelected = () => props.isAnySelected && !props.isAllSelected

function onChange({ target }: Event): void {
	// The app may refuse the change, and then no render would undo the browser's tick.
	Object.assign(target!, { checked: props.isAllSelected, indeterminate: isPartlySelected() })
	emit('change', !props.isAllSelected)
}
</script>

<template>
	<label>
		<input class="cn-table-checkbox"
			type="checkbox"
			:checked="isAllSelected"
			:indeterminate.prop="isPartlySelected()"
			:aria-label="label"
			@change="onChange">
	</label>
</template>
