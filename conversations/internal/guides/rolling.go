package guides

import (
	"errors"
	"math"

	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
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
		Load:        w.SpeedFactor(slot.Fw, "fw", w.Number(slot.Speed), ofSeries...),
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

// temperatureFactor returns a series' ft, or 0 when the rules refuse it at this temperature.
func (m *rolling) temperatureFactor(series string) float64 {
	ft, known := m.ftBySeries[series]
	if !known {
		if ft = m.factors.Temperature; !m.Given.Has(slot.Ft) {
			ft = m.Peek("ft", string(slot.Series), series)
		}
		m.ftBySeries[series] = ft
	}
	return ft
}

func (m *rolling) try(c *candidate) trial {
	t := m.rate(c, m.loading)
	if m.other != nil && t.err == nil {
		other := m.rate(c, m.other)
		if other.err != nil && !errors.Is(other.err, engine.ErrUnloaded) {
			return other
		}
		t.other = other.checks
	}
	if c.longestShaft > 0 && t.err == nil {
		// Length is no margin to report, so it is a check only when it fails.
		if length := (engine.Check{Name: engine.CheckLength, Capacity: c.longestShaft, Demand: m.shaftLength(c)}); length.Demand > length.Capacity {
			t.checks = append(t.checks, length)
		}
	}
	return t
}

func (m *rolling) rate(c *candidate, loading *engine.Loading) (t trial) {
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
	if t.rolling, t.err = loading.Rate(rating, t.factors); t.err != nil {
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

func (m *rolling) idling() mechanics {
	if m.other == nil {
		return nil
	}
	return m.changed(func(other *rolling) { other.idle = true })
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

// highestLoad is that of the most loaded carriage, and whether all carry it all the time.
// An open bushing that is pulled may govern with less.
func (m *rolling) highestLoad(t trial) (most float64, even bool) {
	lowest := math.Inf(1)
	for i := range m.loading.Carriages {
		peak, mean := m.loading.CarriageLoads(i, t.rating)
		most, lowest = max(most, peak), min(lowest, mean)
	}
	return most, alike(lowest, most)
}

// alike reports whether two loads differ by less than an answer shows.
func alike(a, b float64) bool { return math.Abs(a-b) <= 1e-4*max(a, b) }

func (m *rolling) loads(t trial) string {
	highest, even := m.highestLoad(t)
	key, peak, mean := "loads", t.rolling.Peak.Load, t.rolling.Mean.Load
	switch {
	case even:
		key = "loads.even"
	case !alike(peak, highest):
		key = "loads.pulled"
	}
	text := m.text(key, "peak", m.force(highest), "pulled", m.force(peak))
	if !alike(mean, peak) {
		text += ", " + m.text("loads.mean", "mean", m.force(mean))
	}
	for _, moment := range m.moments(t) {
		text += " · " + m.text("loads.moment", "moment", m.text("moment."+moment.name), "load", m.moment(moment.load), "rating", m.moment(moment.rating))
	}
	return text
}
