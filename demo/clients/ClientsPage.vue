<script setup lang="ts">
import type { MenuEntry } from 'nextcloud-context-menu'
import type { Client } from './clients'
import { mdiEmailOutline } from '@mdi/js'
import { CnIndexPage } from 'nextcloud-context-menu'
import { clients, teams } from './clients'
import { clientSchema } from './clientSchema'

/** The page adds the cell's entries, and Edit, Copy and Delete. */
const actions: MenuEntry<Client>[] = [{
	label: 'Send email',
	icon: mdiEmailOutline,
	href: ({ email }) => email ? `mailto:${encodeURIComponent(email).replace('%40', '@')}` : undefined,
	disabled: ({ email }) => !email,
}]

/** Short values leave their room to the names and the addresses. */
const columnOverrides = {
	email: { width: '3fr' },
	city: { width: 105 },
	plan: { width: 90 },
	active: { width: 90 },
	revenue: { width: 105 },
	teamId: { width: 100, sortable: false },
}
</script>

<template>
	<CnIndexPage title="Clients"
		:collection="clients"
		:schema="clientSchema"
		:relations="{ teamId: teams }"
		:actions="actions"
		:column-overrides="columnOverrides"
		sort-key="name"
		remember-view="demo clients"
		keep-in-url />
</template>
