package guides

import (
	"cmp"
	"slices"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/engine"
)

// candidate is a part that a sizing can try.
type candidate struct {
	part *catalog.Part // nil for a part known only by its ratings
	// series, style and body are spelled as the slots series, carriage and
	// carriage_length spell them.
	series, style, body string
	size                float64
	rating              engine.Rating // of a carriage or bushing
	open                bool          // a bushing that is open along one side
	length              float64       // mm, along the travel
}

// code is the part number, or "" for a part from outside the catalogue.
func (c *candidate) code() string {
	if c.part == nil {
		return ""
	}
	return c.part.Code
}

// sameLine reports whether two parts differ only in size.
func (c *candidate) sameLine(other *candidate) bool {
	return c.series == other.series && c.style == other.style && c.body == other.body
}

// trial is one part under one job.
type trial struct {
	*candidate
	// err says why the part could not be rated. Such a trial has no checks, and so never passes.
	err    error
	checks engine.Checks
	lifeKm float64
	safety float64 // static; 0 when there is no static rating

	rolling engine.Endurance // of a carriage or bushing
	factors engine.Factors

	wheel      engine.VeeEndurance
	wheelLoads engine.VeeLoads
}

func (t trial) passes() bool { return t.checks.Pass() }
func (t trial) found() bool  { return t.candidate != nil }

// mechanics is what differs between the families.
type mechanics interface {
	try(*candidate) trial
	// carrying returns the same job under another weight, in N.
	carrying(weight float64) mechanics
	// figures returns a rated trial's figures, besides life and static safety.
	figures(trial) map[string]float64
	// loads says in a few words what the part carries.
	loads(trial) string
	// rearrangements says which other layouts would let a failing part pass.
	rearrangements(*candidate) []string
	// explain writes the working and the pictures of a rated trial.
	explain(trial)
}

// filter is what the user asked of the part. An empty field allows anything.
type filter struct {
	series, style, body string
	size                float64
}

func (f filter) allows(c *candidate) bool {
	return (f.series == "" || c.series == f.series) && (f.size == 0 || c.size == f.size) &&
		(f.style == "" || c.style == f.style) && (f.body == "" || c.body == f.body)
}

// preference orders the parts that pass, as the rules give it.
type preference struct {
	series, bodies []string
	style          string
}

// compare puts first the part to offer first: by series, length and style, and
// then the smaller.
func (p preference) compare(a, b *candidate) int {
	switch {
	case a.series != b.series:
		return rank(p.series, a.series, b.series)
	case a.body != b.body:
		return rank(p.bodies, a.body, b.body)
	case a.style != b.style:
		return rank([]string{p.style}, a.style, b.style)
	}
	return cmp.Compare(a.size, b.size)
}

// rank compares two words by their place in a list. Those that are not listed
// come last, in alphabetical order.
func rank(words []string, a, b string) int {
	return cmp.Or(cmp.Compare(uint(slices.Index(words, a)), uint(slices.Index(words, b))), cmp.Compare(a, b))
}

// offer returns the parts that a filter allows, the preferred first. A series
// that the rules do not list is offered only by name, or when it is current and
// no listed one has what was asked for.
func (p preference) offer(all []candidate, f filter) []*candidate {
	var listed, others []*candidate
	for i := range all {
		switch c := &all[i]; {
		case !f.allows(c):
		case f.series != "" || len(p.series) == 0 || slices.Contains(p.series, c.series):
			listed = append(listed, c)
		case !c.part.Older:
			others = append(others, c)
		}
	}
	if len(listed) == 0 {
		listed = others
	}
	slices.SortStableFunc(listed, p.compare)
	return listed
}

// firstPassing returns the first of the offered parts that is wanted and
// passes, or the zero trial.
func firstPassing(m mechanics, offered []*candidate, wanted func(*candidate) bool) trial {
	for _, c := range offered {
		if wanted != nil && !wanted(c) {
			continue
		}
		if t := m.try(c); t.passes() {
			return t
		}
	}
	return trial{}
}

// strongest returns the offered part that comes closest to passing. If none can
// be rated, it is the first one, with the reason.
func strongest(m mechanics, offered []*candidate) trial {
	best := m.try(offered[0])
	for _, c := range offered[1:] {
		if t := m.try(c); t.checks.Governing().Margin() > best.checks.Governing().Margin() {
			best = t
		}
	}
	return best
}

// neighbours returns the next sizes down and up in a part's line, or nil.
func neighbours(all []candidate, of *candidate) (below, above *candidate) {
	for i := range all {
		switch c := &all[i]; {
		case !c.sameLine(of):
		case c.size < of.size && (below == nil || c.size > below.size):
			below = c
		case c.size > of.size && (above == nil || c.size < above.size):
			above = c
		}
	}
	return below, above
}
