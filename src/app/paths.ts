/** The names along a path. `.` and `..` are resolved here, so that no request leaves the user's files. */
export function segmentsOf(path: string): string[] {
	return path.split('/').reduce<string[]>((names, name) => {
		if (name === '..') {
			return names.slice(0, -1)
		}
		return name === '' || name === '.' ? names : [...names, name]
	}, [])
}

export function pathOf(segments: string[]): string {
	return `/${segments.join('/')}`
}

export function parentOf(path: string): string {
	return pathOf(segmentsOf(path).slice(0, -1))
}

export function childOf(folder: string, name: string): string {
	return `${folder === '/' ? '' : folder}/${name}`
}

export function encodePath(path: string): string {
	return path.split('/').map(encodeURIComponent).join('/')
}
