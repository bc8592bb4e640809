<script setup lang="ts">
import type { PageProps } from '../pageProps'
import type { LazyParts } from '../useLazyParts'
import type { MassRun } from '../useMassOperation'
import type { Operations } from '../useOperations'
import { mdiSquareEditOutline } from '@mdi/js'
import { getCurrentInstance } from 'vue'
import CnCopyDialog from '../../dialogs/CnCopyDialog.vue'
import CnDeleteDialog from '../../dialogs/CnDeleteDialog.vue'
import CnMassCopyDialog from '../../dialogs/CnMassCopyDialog.vue'
import CnMassDeleteDialog from '../../dialogs/CnMassDeleteDialog.vue'
import MassDialog from '../../dialogs/MassDialog.vue'
import { pickText } from '../texts'

// A component of its own, so that a dialog and its progress do not render the page.
const props = defineProps<{
	page: PageProps
	operations: Operations
	parts: LazyParts
}>()

const owner = getCurrentInstance()!.proxy

// The page makes its operations once.
const { editing, changing, deletion, copying, importing, exporting, outcomes, nameFieldOf, getIdKey, getFormSettings } = props.operations
const { formDialog, importDialog, exportDialog } = props.operations.dialogs
const { current: massChanged, dialog: massChangeDialog } = changing.many
const { current: edited, formProps } = editing
const { current: deleted, dialog: deleteDialog } = deletion.one
const { current: copied, dialog: copyDialog } = copying.one
const { current: massDeleted, dialog: massDeleteDialog } = deletion.many
const { current: massCopied, dialog: massCopyDialog } = copying.many
const { isOpen: isImporting, progress: importProgress } = importing
const { isOpen: isExporting, progress: exportProgress, description: exportDescription } = exporting

/** Where the toast will offer Undo, the question must not say that there is none. */
function warningFor({ source }: Pick<MassRun, 'source'>, key: 'deleteRestorable' | 'massDeleteRestorable', count = 1) {
	const canUndo = source?.collection.restore && outcomes.closesDialogs()
	return canUndo ? { warningText: pickText(props.page, key, count) } : {}
}

function onImported(count: number): void {
	if (outcomes.closesDialogs()) {
		importing.close()
		outcomes.imported(count)
	}
}

const getFieldSlots = () => Object.keys(owner.$scopedSlots).filter((name) => name.startsWith('field-'))
const stopListener = ({ stop }: MassRun) => stop ? { stop } : {}
</script>

<template>
	<!-- Vue keeps these elements in place, while a dialog moves to the body. -->
	<div>
		<div v-if="edited" :key="`form ${edited.key}`">
			<slot v-if="edited.isReady && owner.$scopedSlots['form-dialog']"
				name="form-dialog"
				:item="edited.item || edited.draft || null"
				:close="editing.close" />
			<component :is="parts.get('form')"
				v-else-if="!owner.$scopedSlots['form-dialog'] || edited.loadError"
				ref="formDialog"
				v-bind="{ nameField: page.nameField, ...getFormSettings(), ...page.formDialogProps, ...formProps }"
				:row-key="getIdKey()"
				v-on="editing.formListeners">
				<template v-for="name in getFieldSlots()" #[name]="scope">
					<slot :name="name" v-bind="scope" />
				</template>
			</component>
		</div>
		<div v-if="copied" :key="`copy ${copied.key}`">
			<slot name="copy-dialog" :item="copied.row" :close="copying.one.close">
				<CnCopyDialog ref="copyDialog"
					v-bind="{ ...copying.getNaming([copied.row]), ...page.copyDialogProps }"
					:item="copied.row"
					:row-key="page.rowKey"
					@confirm="copying.confirm"
					@close="copying.one.close" />
			</slot>
		</div>
		<div v-if="deleted" :key="`delete ${deleted.key}`">
			<slot name="delete-dialog" :item="deleted.row" :close="deletion.one.close">
				<CnDeleteDialog ref="deleteDialog"
					v-bind="{ nameField: nameFieldOf(deleted.row), ...warningFor(deleted, 'deleteRestorable'), ...page.deleteDialogProps }"
					:item="deleted.row"
					:row-key="page.rowKey"
					@confirm="deletion.confirm"
					@close="deletion.one.close" />
			</slot>
		</div>
		<div v-if="massCopied" :key="`mass copy ${massCopied.key}`">
			<CnMassCopyDialog ref="massCopyDialog"
				v-bind="{ ...copying.getNaming(massCopied.items), ...page.massCopyDialogProps }"
				:items="massCopied.items"
				:row-key="page.rowKey"
				v-on="stopListener(massCopied)"
				@confirm="copying.confirmMany"
				@close="copying.many.close" />
		</div>
		<div v-if="massDeleted" :key="`mass delete ${massDeleted.key}`">
			<CnMassDeleteDialog ref="massDeleteDialog"
				v-bind="{
					nameField: nameFieldOf(massDeleted.items[0] ?? {}),
					...warningFor(massDeleted, 'massDeleteRestorable', massDeleted.items.length),
					...page.massDeleteDialogProps,
				}"
				:items="massDeleted.items"
				:row-key="page.rowKey"
				v-on="stopListener(massDeleted)"
				@confirm="deletion.confirmMany"
				@close="deletion.many.close" />
		</div>
		<div v-if="massChanged" :key="`mass change ${massChanged.key}`">
			<MassDialog ref="massChangeDialog"
				:items="massChanged.items"
				:name-field="nameFieldOf(massChanged.items[0] ?? {})"
				:row-key="page.rowKey"
				:texts="changing.textsOf(massChanged)"
				:icon="mdiSquareEditOutline"
				can-stop
				v-on="stopListener(massChanged)"
				@confirm="changing.confirmMany"
				@close="changing.many.close" />
		</div>
		<div v-if="isImporting" key="import">
			<component :is="parts.get('importDialog')"
				ref="importDialog"
				v-bind="page.importDialogProps"
				:schema="page.schema"
				:row-key="getIdKey()"
				:progress="importProgress"
				@confirm="importing.confirm"
				@stop="importing.stop"
				@complete="onImported"
				@close="importing.close" />
		</div>
		<div v-if="isExporting" key="export">
			<component :is="parts.get('exportDialog')"
				ref="exportDialog"
				v-bind="{ description: exportDescription, ...page.exportDialogProps }"
				:progress="exportProgress"
				@confirm="exporting.confirm"
				@close="exporting.close" />
		</div>
	</div>
</template>
