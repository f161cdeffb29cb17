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
	longestShaft        float64       // mm: the longest that is sold for a bushing, or 0 when that is not known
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
	// other holds the checks in the table's other state, if that loads the part.
	other  engine.Checks
	lifeKm float64
	safety float64 // static; 0 when there is no static rating

	rolling engine.Endurance // of a carriage or bushing
	factors engine.Factors

	wheel      engine.VeeEndurance
	wheelLoads engine.VeeLoads
}

func (t trial) passes() bool { return t.checks.Pass() }
func (t trial) found() bool  { return t.candidate != nil }

// holds reports whether the part passes both with and without an outside load,
// as everything that the answer proposes must.
func (t trial) holds() bool { return t.passes() && (t.other == nil || t.other.Pass()) }

// margin is the least in either state.
func (t trial) margin() float64 {
	if t.other == nil {
		return t.checks.Governing().Margin()
	}
	return min(t.checks.Governing().Margin(), t.other.Governing().Margin())
}

// relieved reports whether the other state is the harsher one.
func (t trial) relieved() bool { return t.margin() < t.checks.Governing().Margin()*(1-1e-6) }

// mechanics is what differs between the families.
type mechanics interface {
	try(*candidate) trial
	// carrying returns the same job under another weight, in N.
	carrying(weight float64) mechanics
	// idling returns the same job seen without its outside load, or nil when it has none.
	idling() mechanics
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

// firstPassing returns the first of the offered parts that is wanted and
// holds, or the zero trial.
func firstPassing(m mechanics, offered []*candidate, wanted func(*candidate) bool) trial {
	for _, c := range offered {
		if wanted != nil && !wanted(c) {
			continue
		}
		if t := m.try(c); t.holds() {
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
		if t := m.try(c); t.margin() > best.margin() {
			best = t
		}
	}
	return best
}
