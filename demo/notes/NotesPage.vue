<script setup lang="ts">
import { CnIndexPage, restCollection } from 'nextcloud-context-menu'

// This server can only send everything. The browser searches, filters, sorts and pages.
const notes = restCollection({ url: '/apps/demo/api/notes', listIsWhole: true })

const schema = {
	title: 'note',
	required: ['title'],
	properties: {
		title: { type: 'string' },
		category: { type: 'string', facetable: true },
		favourite: { type: 'boolean' },
		modified: { type: 'integer', format: 'unixtime', readOnly: true },
		content: { type: 'string', format: 'markdown', hideOnCollection: true },
	},
}
</script>

<template>
	<CnIndexPage title="Notes" :collection="notes" :schema="schema" />
</template>
