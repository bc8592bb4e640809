import type { TableSchema } from 'nextcloud-context-menu'

export const clientSchema: TableSchema = {
	title: 'client',
	properties: {
		name: { title: 'Name', type: 'string' },
		email: { title: 'Email', type: ['string', 'null'] },
		city: { title: 'City', type: ['string', 'null'] },
		active: { title: 'Active', type: 'boolean' },
		revenue: { title: 'Revenue', type: ['number', 'null'] },
		updated: { title: 'Changed', type: 'string', format: 'date-time' },
	},
}
