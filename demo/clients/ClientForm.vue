<script setup lang="ts">
import type { Client } from './useClientStore'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcCheckboxRadioSwitch from '@nextcloud/vue/components/NcCheckboxRadioSwitch'
import NcDialog from '@nextcloud/vue/components/NcDialog'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { ApiError, genericError } from 'nextcloud-context-menu'
import { nextTick, reactive, ref } from 'vue'
import { useClientStore } from './useClientStore'

const props = defineProps<{
	/** Without an id, a new one. */
	client: Partial<Client>
}>()

const emit = defineEmits<{
	(event: 'saved', refreshError?: ApiError): void
	(event: 'close'): void
}>()

const LABELS = { name: 'Name', email: 'Email', city: 'City', revenue: 'Revenue' }

const store = useClientStore()
const fields = ref<HTMLElement>()
const { name, email, city, revenue, active: wasActive } = props.client
const texts = reactive({ name: name ?? '', email: email ?? '', city: city ?? '', revenue: String(revenue ?? '') })
const active = ref(wasActive ?? true)
const failure = ref<ApiError>()
let isSaving = false

function readRevenue(text: string): number | null {
	// JSON would turn NaN into null, and so lose a mistyped amount. The server refuses -1 in its own words.
	return text.trim() === '' ? null : Number.isFinite(Number(text)) ? Number(text) : -1
}

async function save(): Promise<void> {
	if (isSaving) {
		return
	}
	isSaving = true
	try {
		const { refreshError } = await store.save({ id: props.client.id, ...texts, revenue: readRevenue(texts.revenue), active: active.value })
		emit('saved', refreshError)
		emit('close')
	} catch (error) {
		failure.value = error instanceof ApiError ? error : genericError(error)
		await nextTick()
		fields.value?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()
	} finally {
		isSaving = false
	}
}
</script>

<template>
	<NcDialog :name="client.id ? 'Edit client' : 'Add client'"
		is-form
		@submit="save"
		@closing="emit('close')">
		<div ref="fields" class="client-form">
			<NcNoteCard v-if="failure && Object.keys(failure.fields).length === 0" type="error" :text="failure.message" />
			<NcTextField v-for="(label, field) in LABELS"
				:key="field"
				v-model="texts[field]"
				:label="label"
				:error="Boolean(failure?.fields[field])"
				:aria-invalid="Boolean(failure?.fields[field])"
				:helper-text="failure?.fields[field]" />
			<NcCheckboxRadioSwitch v-model="active" type="switch">
				Active
			</NcCheckboxRadioSwitch>
		</div>
		<template #actions>
			<NcButton @click="emit('close')">
				Cancel
			</NcButton>
			<NcButton type="submit" variant="primary">
				Save
			</NcButton>
		</template>
	</NcDialog>
</template>

<style scoped>
.client-form {
	display: flex;
	flex-direction: column;
	gap: 12px;
	padding-block: 4px;
}

.client-form :deep(*) {
	box-sizing: border-box;
}

.client-form :deep(p) {
	margin-block: 0;
}
</style>
