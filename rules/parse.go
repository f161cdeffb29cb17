package rules

import (
	"slices"

	"github.com/eixo-bot/eixo/rules/internal/spelling"
)

type example struct{}

// Parse returns the defaults, with the file's tables replacing theirs.
func Parse(name string, source []byte) (*Set, error) {
	r := &reader{file: name}
	tables := slices.Clone(Default().tables)
	var names []string
	for _, t := range tables {
		names = append(names, t.name)
	}
	for _, section := range r.entries(r.document(string(source)), []string{"tables"}) {
		for _, e := range r.entries(section.value, nil) {
			i := slices.Index(names, e.name)
			if i < 0 {
				r.report(e.key, "unknown_table", "name", e.name, "near", spelling.Nearest(e.name, names))
				continue
			}
			tables[i] = r.table(tables[i].declaration, e.key, e.value)
		}
	}
	if len(r.findings) > 0 {
		return nil, &Error{Findings: r.findings}
	}
	return newSet(tables, nil), nil
}
