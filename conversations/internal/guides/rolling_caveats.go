package guides

import (
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// stateAssumptions says what was taken for granted about the load and its motion.
func (m *rolling) stateAssumptions() {
	switch {
	case !m.Has(slot.X, slot.Y):
		m.assume("assume.centred")
	case !m.Has(slot.X):
		m.assume("assume.centred_along")
	case !m.Has(slot.Y):
		m.assume("assume.centred_across")
	}
	if m.payload.Force != (engine.Vector{}) || m.payload.Moment != (engine.Vector{}) {
		m.assume("assume.steady_force")
	}
	if m.payload.Force != (engine.Vector{}) && !m.Has(slot.ForceAtX, slot.ForceAtY) {
		m.assume("assume.force_centred")
	}
	if !m.Has(slot.Accel, slot.Decel) {
		if m.Number(slot.Y) != 0 || m.Number(slot.Z) != 0 {
			m.assume("assume.no_ramps")
		}
		return
	}
	motion := readMotion(m.Values)
	for _, ramp := range []slot.Name{slot.Accel, slot.Decel} {
		if !m.Has(ramp) {
			m.Assume(ramp, slot.Value{Number: motion.Accel})
		}
	}
	if motion.Speed == 0 {
		m.assume("assume.all_ramps")
	}
}

// warnOfJob flags what makes the calculation kinder than the machine will be,
// and what was given to no effect.
func (m *rolling) warnOfJob() {
	if !m.Has(slot.Z) && (m.Has(slot.Accel) || m.Text(slot.Orientation) == "inclined") {
		m.Warn("height_unknown", m.text("warn.height"))
	}
	if force := m.payload.Force; !m.Has(slot.ForceAtZ) && (force.X != 0 || force.Y != 0) {
		m.Warn("force_height_unknown", m.text("warn.force_height"))
	}
	if m.Has(slot.Hardness) && !m.Given.Has(slot.Fh) && m.factors.Hardness < 1 {
		m.Warn("hardness_factor", m.text("warn.hardness", "fh", m.factors.Hardness))
	}
	if m.Has(slot.Environment) && m.Text(slot.Environment) != "clean" {
		m.Warn("environment", m.text("warn.environment"))
	}
	var idle []slot.Name
	if m.table.Rails == 1 {
		idle = append(idle, slot.RailSpacing)
	}
	if m.table.PerRail == 1 {
		idle = append(idle, slot.CarriageSpacing)
	}
	if !m.Has(slot.ForceX, slot.ForceY, slot.ForceZ) {
		idle = append(idle, slot.ForceAtX, slot.ForceAtY, slot.ForceAtZ)
	}
	m.ignore(idle...)
	m.warnOfPace()
}

// warnOfPace flags a speed or a cycle rate that the other values do not allow.
func (w *writer) warnOfPace() {
	const typedRounding = 1.02
	profile, err := readMotion(w.Values).Profile()
	if err != nil || !w.Has(slot.Stroke) {
		return
	}
	if profile.Triangular && w.Has(slot.Speed) {
		w.Warn("speed_not_reached", w.text("warn.triangular", "peak", w.Quantity(slot.Velocity, profile.Peak*minute)))
	}
	if profile.Duration*w.Number(slot.Cycles) > minute*typedRounding {
		w.Warn("cycles_not_reached", w.text("warn.cycles", "cycles", roundDown(minute/profile.Duration)))
	}
}

// warnOfPart flags what is wrong with this part in this job, though its checks may pass.
func (m *rolling) warnOfPart(t trial, width float64) {
	if least := float64(m.table.PerRail-1) * t.length; m.Has(slot.CarriageSpacing) && m.Number(slot.CarriageSpacing) < least {
		m.Warn("carriages_overlap", m.text("warn.overlap", "part", t.code(), "least", m.length(least)))
	}
	if m.table.Rails > 1 && m.Has(slot.RailSpacing) && m.Number(slot.RailSpacing) < width {
		m.Warn("rails_overlap", m.text("warn.rails_overlap", "part", t.code(), "least", m.length(width)))
	}
	if t.rolling.Mean.Share < 1 || t.rolling.Peak.Share < 1 {
		m.Warn("open_pulled", m.text("warn.open_pulled", "share", m.openShare))
	}
	if !t.passes() || !m.Has(slot.ForceX, slot.ForceY, slot.ForceZ, slot.Roll, slot.Pitch, slot.Yaw) || m.Has(slot.Goal) {
		return
	}
	idling := m.changed(func(other *rolling) { other.payload.Force, other.payload.Moment = engine.Vector{}, engine.Vector{} })
	if without := idling.try(t.candidate); without.err == nil && !without.passes() {
		m.Warn("force_relieves", m.text("warn.force_relieves", "why", m.failures(without)))
	}
}
