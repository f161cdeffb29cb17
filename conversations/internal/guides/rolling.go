package guides

import (
	"errors"
	"math"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/rules"
)

// rolling is the mechanics of carriages and bushings: balls that recirculate
// under a rigid table.
type rolling struct {
	*writer
	rig
	factors    engine.Factors
	minSafety  float64
	openShare  float64
	ftBySeries map[string]float64 // of the series tried so far
}

var errTemperature = errors.New("the series is not rated for this temperature")

// newRolling reads the table and takes the factors that hold for a series.
func newRolling(w *writer, series string) (*rolling, error) {
	r, err := w.solveRig()
	if err != nil {
		return nil, err
	}
	m := &rolling{writer: w, rig: r, openShare: w.Policy("open_bushing_share")}
	ofSeries := []any{string(slot.Series), series}
	m.factors = engine.Factors{
		Load:        w.SpeedFactor(slot.Fw, "fw", ofSeries...),
		Contact:     w.Factor(slot.Fc, "fc", ofSeries...),
		Hardness:    w.Factor(slot.Fh, "fh", ofSeries...),
		Temperature: w.Factor(slot.Ft, "ft", ofSeries...),
		Reliability: w.Policy("reliability"),
	}
	m.minSafety = w.Factor(slot.Fs, "fs", ofSeries...)
	m.ftBySeries = map[string]float64{series: m.factors.Temperature}
	m.stateAssumptions()
	m.warnOfJob()
	return m, w.Err()
}

// peek asks a table what it would give if one slot were different, without
// tying the answer to it. It returns 0 where the table fails or refuses.
func peek(j *flow.Job, table string, name slot.Name, value any) float64 {
	in := rules.Inputs{"topic": string(j.Topic)}
	for name, v := range j.Values {
		in[string(name)] = v.Any()
	}
	in[string(name)] = value
	d, err := j.Rules.Decide(table, in)
	if err != nil || d.Refused {
		return 0
	}
	return d.Number
}

// temperatureFactor returns a series' ft, or 0 when the rules refuse it at this temperature.
func (m *rolling) temperatureFactor(series string) float64 {
	ft, known := m.ftBySeries[series]
	if !known {
		if ft = m.factors.Temperature; !m.Given.Has(slot.Ft) {
			ft = peek(m.Job, "ft", slot.Series, series)
		}
		m.ftBySeries[series] = ft
	}
	return ft
}

func (m *rolling) try(c *candidate) (t trial) {
	t.candidate, t.factors, t.err = c, m.factors, m.err
	if t.factors.Temperature = m.temperatureFactor(c.series); t.factors.Temperature == 0 {
		t.err = errTemperature
	}
	if t.err != nil {
		return t
	}
	rating := c.rating
	if c.open {
		rating.Lifted = m.openShare
	}
	if rating.Static == 0 {
		// Life can still be given, as long as no moment needs the static rating.
		rating.Static, rating.Moment = rating.Dynamic, engine.Vector{}
	}
	if t.rolling, t.err = m.loading.Rate(rating, t.factors); t.err != nil {
		return t
	}
	t.lifeKm = t.rolling.Life / km
	t.checks = append(make(engine.Checks, 0, 2), engine.Check{Name: engine.CheckLife, Capacity: t.lifeKm, Demand: m.duty.km})
	if c.rating.Static > 0 {
		t.safety = t.rolling.StaticSafety
		t.checks = append(t.checks, engine.Check{Name: engine.CheckStaticSafety, Capacity: t.safety, Demand: m.minSafety})
	}
	return t
}

// changed returns the same job, solved again after a change.
func (m *rolling) changed(change func(*rolling)) *rolling {
	other := *m
	change(&other)
	other.rig = other.solve()
	return &other
}

func (m *rolling) carrying(weight float64) mechanics {
	return m.changed(func(other *rolling) { other.payload.Weight = weight })
}

func (m *rolling) figures(t trial) map[string]float64 {
	figures := map[string]float64{"max_load_n": t.rolling.Peak.Load, "mean_load_n": t.rolling.Mean.Load}
	for _, moment := range m.moments(t) {
		figures["carriage_"+moment.name+"_nm"] = moment.load
	}
	return figures
}

// carriageMoment is a moment that each carriage takes, and its rating, in N·m.
type carriageMoment struct {
	name         string
	load, rating float64
}

func (m *rolling) moments(t trial) []carriageMoment {
	return momentsOn(m.loading.PeakCarriageMoment(), t.rating)
}

// momentsOn lists those of roll, pitch and yaw that are not zero.
func momentsOn(carriage engine.Vector, r engine.Rating) []carriageMoment {
	var moments []carriageMoment
	for _, moment := range [...]carriageMoment{{"roll", carriage.X, r.Moment.X}, {"pitch", carriage.Y, r.Moment.Y}, {"yaw", carriage.Z, r.Moment.Z}} {
		if moment.load = math.Abs(moment.load); moment.load > 0 {
			moments = append(moments, moment)
		}
	}
	return moments
}

func (m *rolling) loads(t trial) string {
	peak, mean := m.force(t.rolling.Peak.Load), m.force(t.rolling.Mean.Load)
	text := m.text("loads.even", "peak", peak)
	for i := range m.loading.Carriages {
		if _, own := m.loading.CarriageLoads(i, t.rating); m.force(own) != peak {
			text = m.text("loads", "peak", peak)
		}
	}
	if mean != peak {
		text += ", " + m.text("loads.mean", "mean", mean)
	}
	for _, moment := range m.moments(t) {
		text += " · " + m.text("loads.moment", "moment", m.text("moment."+moment.name), "load", m.moment(moment.load), "rating", m.moment(moment.rating))
	}
	return text
}
