package guides

import (
	"errors"
	"math"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// tableNeeds asks for geometry only where the case turns on it.
var tableNeeds = []flow.Need{
	{Slot: slot.Tilt, When: func(v slot.Values) bool { return answerable(v) && v.Text(slot.Orientation) == "inclined" }},
	{Slot: slot.Z, When: func(v slot.Values) bool { return answerable(v) && hangs(v) }},
	{Slot: slot.CarriageSpacing, When: lacks(engine.ErrCarriageSpacing)},
	{Slot: slot.RailSpacing, When: lacks(engine.ErrRailSpacing)},
}

// hangs reports whether gravity runs along the plane of the rails, so that the
// load's distance from that plane is what loads the carriages.
func hangs(v slot.Values) bool {
	return v.Text(slot.Orientation) == "vertical" || v.Text(slot.Orientation) == "wall"
}

// lacks tells whether a moment will act on a spacing that is not known, so that
// one message can ask for everything.
func lacks(spacing error) func(slot.Values) bool {
	return func(v slot.Values) bool { return answerable(v) && errors.Is(foresee(v).err, spacing) }
}

// foresee solves a table, with a stand-in for a weight or a height that is still to come.
func foresee(v slot.Values) rig {
	r := readRig(v)
	if !v.Has(slot.Load) {
		r.payload.Weight = 1
	}
	if hangs(v) && !v.Has(slot.Z) {
		r.payload.Centre.Z = 1
	}
	return r.solve()
}

// rig is a table with its load and motion, and their solution.
type rig struct {
	table   engine.Table
	payload engine.Payload
	profile engine.Profile // no phases without an acceleration
	// A table with an outside load has two states: under it, and idle. The
	// answer is about loading, and other is nil when there is only one.
	loading, other *engine.Loading
	idle           bool // loading is the idle state
	err            error
}

func (r rig) states() []*engine.Loading {
	if r.other == nil {
		return []*engine.Loading{r.loading}
	}
	return []*engine.Loading{r.loading, r.other}
}

func readRig(v slot.Values) rig {
	vector := func(x, y, z slot.Name, unit float64) engine.Vector {
		return engine.Vector{X: v.Number(x) * unit, Y: v.Number(y) * unit, Z: v.Number(z) * unit}
	}
	r := rig{
		table: engine.Table{
			Rails: int(v.Number(slot.Rails)), PerRail: int(v.Number(slot.PerRail)),
			CarriageSpacing: v.Number(slot.CarriageSpacing) * mm, RailSpacing: v.Number(slot.RailSpacing) * mm,
		},
		payload: engine.Payload{
			Weight: v.Number(slot.Load), Centre: vector(slot.X, slot.Y, slot.Z, mm),
			Force: vector(slot.ForceX, slot.ForceY, slot.ForceZ, 1), ForceAt: vector(slot.ForceAtX, slot.ForceAtY, slot.ForceAtZ, mm),
			Moment: vector(slot.Roll, slot.Pitch, slot.Yaw, 1),
		},
	}
	r.payload.Climb, r.payload.Lean = attitude(v)
	if v.Has(slot.Accel, slot.Decel) {
		// The slots' bounds keep the motion valid.
		r.profile, _ = readMotion(v).Profile()
	}
	return r
}

func attitude(v slot.Values) (climb, lean float64) {
	switch v.Text(slot.Orientation) {
	case "vertical":
		return math.Pi / 2, 0
	case "wall":
		return 0, math.Pi / 2
	case "inverted":
		return 0, math.Pi
	}
	tilt := v.Number(slot.Tilt) * math.Pi / 180
	if v.Text(slot.TiltAxis) == "across" {
		return 0, tilt
	}
	return tilt, 0
}

// readMotion gives a ramp that is not stated the other's rate. Without a stroke
// the motion is all ramps, whose shares of the distance no stroke changes.
func readMotion(v slot.Values) engine.Motion {
	m := engine.Motion{Stroke: v.Number(slot.Stroke) * mm, Speed: v.Number(slot.Speed) / minute, Accel: v.Number(slot.Accel), Decel: v.Number(slot.Decel)}
	if m.Accel == 0 || m.Decel == 0 {
		m.Accel = max(m.Accel, m.Decel)
		m.Decel = m.Accel
	}
	if m.Stroke == 0 {
		m.Stroke, m.Speed = 1, 0
	}
	return m
}

func (r rig) solve() rig {
	r.loading, r.err = r.table.Solve(r.payload, r.profile.Phases)
	idle := r.payload
	if idle.Force, idle.Moment = (engine.Vector{}), (engine.Vector{}); idle == r.payload {
		return r
	}
	other, err := r.table.Solve(idle, r.profile.Phases)
	r.other, r.err = other, errors.Join(r.err, err)
	if r.idle {
		r.loading, r.other = r.other, r.loading
	}
	return r
}

// solveRig reads and solves the job's table. It asks for what tableNeeds could
// not foresee, such as the spacing under a tilt whose direction is the rules'.
func (w *writer) solveRig() (rig, error) {
	if err := w.settleAttitude(); err != nil {
		return rig{}, err
	}
	var missing []slot.Name
	if !w.Has(slot.Load) && w.Text(slot.Goal) != goalLoad {
		missing = append(missing, slot.Load)
	}
	r := foresee(w.Values)
	if errors.Is(r.err, engine.ErrCarriageSpacing) {
		missing = append(missing, slot.CarriageSpacing)
	}
	if errors.Is(r.err, engine.ErrRailSpacing) {
		missing = append(missing, slot.RailSpacing)
	}
	if err := w.Ask(missing...); err != nil {
		return rig{}, err
	}
	return r, r.err
}

// settleAttitude completes a tilt, and asks for the load's height on a steep one.
func (w *writer) settleAttitude() error {
	if w.Text(slot.Orientation) == "horizontal" && w.Number(slot.Tilt) > 0 {
		w.Set(slot.Orientation, slot.Value{Text: "inclined"})
	}
	if hangs(w.Values) && !w.Has(slot.Z) {
		return w.Ask(slot.Z)
	}
	if w.Text(slot.Orientation) != "inclined" {
		if w.Number(slot.Tilt) > 0 || w.Has(slot.TiltAxis) {
			w.Ignore(slot.Tilt, slot.TiltAxis)
		}
		return nil
	}
	w.Default(slot.TiltAxis)
	if !w.Has(slot.Tilt) {
		return w.Ask(slot.Tilt)
	}
	if w.Has(slot.Z) || w.Number(slot.Tilt) <= w.Policy("steep_tilt_deg") {
		return w.Err()
	}
	return w.Ask(slot.Z)
}
