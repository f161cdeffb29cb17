package guides

import (
	"errors"
	"slices"

	"github.com/eixo-bot/eixo/engine"
)

// An outside force or moment may offset the weight, and the axis must also work
// when it is gone. An answer's figures are those under it, unless the idle state
// is what decides the answer.

// goIdle makes the idle state the one that the answer is about.
func (s *sizing) goIdle() {
	s.mechanics, s.idle = s.mechanics.idling(), true
	s.Warn("force_relieves", s.text("warn.idle"))
}

// cancelled reports whether the outside load takes all the weight off the part.
func (s *sizing) cancelled(c *candidate) bool {
	idling := s.mechanics.idling()
	return idling != nil && errors.Is(s.mechanics.try(c).err, engine.ErrUnloaded) && !errors.Is(idling.try(c).err, engine.ErrUnloaded)
}

// describeOutsideLoad says how it was applied, and how a part that it relieves fares without it.
func (s *sizing) describeOutsideLoad(t trial) {
	idling := s.mechanics.idling()
	if idling == nil || s.idle {
		return
	}
	s.assume("assume.steady_force")
	if !t.passes() || !t.relieved() {
		return
	}
	if without := idling.try(t.candidate); without.passes() {
		s.Warn("force_relieves", s.text("warn.force_relieves.passes", "life", s.life(without.lifeKm)))
	} else {
		s.Warn("force_relieves", s.text("warn.force_relieves", "why", s.failures(without)))
	}
}

// allChecks returns the checks of both states.
func (t trial) allChecks() engine.Checks { return slices.Concat(t.checks, t.other) }
