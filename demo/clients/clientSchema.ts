export const clientSchema = {
	title: 'client',
	required: ['name'],
	properties: {
		name: { title: 'Name', type: 'string' },
		email: { title: 'Email', type: ['string', 'null'], format: 'email' },
		city: { title: 'City', type: ['string', 'null'], facetable: true },
		plan: { title: 'Plan', type: 'string', enum: ['Basic', 'Plus', 'Premium'], default: 'Basic' },
		active: { title: 'Active', type: 'boolean', default: true },
		revenue: { title: 'Revenue', type: ['number', 'null'], minimum: 0 },
		teamId: { title: 'Team', type: ['integer', 'null'] },
		notes: { title: 'Notes', type: ['string', 'null'], format: 'markdown', hideOnCollection: true },
		updated: { title: 'Changed', type: 'string', format: 'date-time', readOnly: true, hideOnForm: true, hideOnCollection: true },
	},
}
