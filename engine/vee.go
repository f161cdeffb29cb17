package engine

import "fmt"

// VeeLayout is where the load stands relative to a pair of Dual Vee wheels.
type VeeLayout string

// The layouts, and what A and B measure in each.
const (
	// VeeBetween is an axial load A from one wheel and B from the other.
	VeeBetween VeeLayout = "between"
	// VeeOverhung is an axial load A beyond one of two wheels that are B apart.
	VeeOverhung VeeLayout = "overhung"
	// VeeCombined is a load parallel to the plane of two wheels that are B
	// apart, and A away from it.
	VeeCombined VeeLayout = "combined"
)

// CheckLoadFactor names the check that a wheel's load factor is at most 1.
const CheckLoadFactor = "load_factor"

// VeeCarriage is a load shared equally by pairs of Dual Vee wheels.
type VeeCarriage struct {
	Layout VeeLayout
	Load   float64 // N, on all the pairs together
	Pairs  int
	A, B   float64 // m
}

// VeeLoads is the load on one pair of wheels, in N.
type VeeLoads struct {
	PerPair float64
	// Axial and Radial are on the more loaded wheel. The other has no radial load.
	Axial, Radial, OtherAxial float64
}

// Loads shares the load between the two wheels of a pair.
func (c VeeCarriage) Loads() (VeeLoads, error) {
	l := VeeLoads{PerPair: quotient(c.Load, float64(c.Pairs))}
	switch c.Layout {
	case VeeBetween:
		l.Axial = l.PerPair * max(c.A, c.B) / (c.A + c.B)
		l.OtherAxial = l.PerPair - l.Axial
	case VeeOverhung:
		l.Axial = l.PerPair * (c.A + c.B) / c.B
		l.OtherAxial = l.Axial - l.PerPair
	case VeeCombined:
		l.Axial = l.PerPair * c.A / c.B
		l.OtherAxial, l.Radial = l.Axial, l.PerPair
	}
	if c.Pairs < 1 || !nonNegative(c.A) || !positive(c.Load, c.B, l.Axial+l.Radial) {
		return VeeLoads{}, fmt.Errorf("%w: wheels %+v", ErrInput, c)
	}
	return l, nil
}

// VeeRating is what one wheel can carry.
type VeeRating struct {
	Axial, Radial, Static float64 // N
	Life                  float64 // m, at a load factor of 1
}

// VeeEndurance is how a wheel fares under its loads.
type VeeEndurance struct {
	LoadFactor   float64 // axial and radial loads, each over its rating
	Life         float64 // m
	StaticSafety float64 // the static rating over the sum of the two loads
}

// Rate returns the endurance of the more loaded wheel. The service factor
// multiplies life, so a lower one is safer.
func (l VeeLoads) Rate(r VeeRating, serviceFactor float64) (VeeEndurance, error) {
	if !positive(serviceFactor) || !nonNegative(l.Axial, l.Radial) {
		return VeeEndurance{}, fmt.Errorf("%w: loads %+v, service factor %v", ErrInput, l, serviceFactor)
	}
	if !positive(r.Axial, r.Radial, r.Static, r.Life) {
		return VeeEndurance{}, ErrNoRating
	}
	lf := l.Axial/r.Axial + l.Radial/r.Radial
	e := VeeEndurance{LoadFactor: lf, Life: r.Life / (lf * lf * lf) * serviceFactor, StaticSafety: r.Static / (l.Axial + l.Radial)}
	if !finite(e.LoadFactor, e.Life, e.StaticSafety) {
		return VeeEndurance{}, ErrUnloaded
	}
	return e, nil
}
