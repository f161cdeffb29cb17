package engine

// Check is one requirement on a part: what it can give against what the job
// asks of it, in the same unit.
type Check struct {
	// Name is a stable identifier, such as "life" or "static_safety".
	Name string
	// Capacity is what the part gives: a life, a safety, a permitted speed.
	Capacity float64
	// Demand is what the job needs.
	Demand float64
}

// The names of the checks that several families share.
const (
	CheckLife         = "life"
	CheckStaticSafety = "static_safety"
)

// Margin is capacity over demand, so that 1 is the limit. It is 0 when either
// is missing: leave out a check that does not apply.
func (c Check) Margin() float64 {
	if !positive(c.Capacity, c.Demand) {
		return 0
	}
	return quotient(c.Capacity, c.Demand)
}

// Passes reports whether the capacity meets the demand. A part exactly at its
// limit passes, whatever the last bits of the arithmetic.
func (c Check) Passes() bool {
	const rounding = 1e-9
	return c.Margin() >= 1-rounding
}

// Checks is every requirement on one part.
type Checks []Check

// Pass reports whether there is at least one check and all of them pass.
func (cs Checks) Pass() bool { return cs.Governing().Passes() }

// Governing returns the check with the least margin, the first among equals, or
// the zero Check when there is none.
func (cs Checks) Governing() Check {
	var least Check
	for i, c := range cs {
		if i == 0 || c.Margin() < least.Margin() {
			least = c
		}
	}
	return least
}

// Failing returns the checks that do not pass, in order.
func (cs Checks) Failing() Checks {
	var failing Checks
	for _, c := range cs {
		if !c.Passes() {
			failing = append(failing, c)
		}
	}
	return failing
}
