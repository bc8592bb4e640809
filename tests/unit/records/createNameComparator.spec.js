import { createNameComparator } from '../../../src/index.ts'

it.each([
	[['plan', 'plan.md', 'plan.txt', 'plan_2.md', 'plan_10.md']],
	[['plan.md', 'plan (2).md', 'plan (10).md']],
	[['plan.md', 'plan.2.md', 'Plan.10.md', 'plan-b.md']],
	[['site.tar.gz', 'site_2.tar.gz', 'site_10.7z']],
	[['.env', '.env.local', 'a']],
	[['1.2', '1.2.1', '1.10']],
	[['a.md', 'A.md', 'ä.md', 'A.txt']],
])('names sort as %j, whichever two are compared', (names) => {
	const compare = createNameComparator('en')
	expect(names.map((a) => names.map((b) => Math.sign(compare(a, b))))).toEqual(names.map((_, i) => names.map((_, j) => Math.sign(i - j))))
})
