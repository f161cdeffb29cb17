package guides

import (
	"math"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// wheels is the mechanics of Dual Vee wheels.
type wheels struct {
	*writer
	// share gives the worst wheel's loads under a weight, on a number of pairs.
	share  func(weight float64, pairs int) (engine.VeeLoads, error)
	weight float64
	pairs  int

	service, temperature, reliability, minSafety float64
}

func wheelOf(p *catalog.Part) (candidate, bool) {
	if p.Wheel() == nil {
		return candidate{}, false
	}
	return candidate{part: p, series: p.Series, size: p.Size}, true
}

func answerVee(j *flow.Job) error {
	if declineGoal(j, goalLoad) {
		return nil
	}
	s, err := sizeWheels(j, func(weight float64, pairs int) (engine.VeeLoads, error) {
		return engine.VeeCarriage{
			Layout: engine.VeeLayout(j.Text(slot.Layout)), Load: weight, Pairs: pairs, A: j.Number(slot.A) * mm, B: j.Number(slot.B) * mm,
		}.Loads()
	})
	if err == nil && s.recommends() {
		s.addTrack(s.outcome.part.Wheel())
	}
	return err
}

func sizeWheels(j *flow.Job, share func(weight float64, pairs int) (engine.VeeLoads, error)) (*sizing, error) {
	s, err := newSizing(j, veeWheels(j.Catalog), preference{}, wheelOf)
	if err != nil {
		return nil, err
	}
	m := &wheels{
		writer: s.writer, share: share, weight: j.Number(slot.Load), pairs: int(j.Number(slot.WheelPairs)),
		service: j.Factor(slot.ServiceFactor, "fs_vee"), temperature: 1, reliability: j.Policy("reliability"), minSafety: j.Policy("vee_static_safety"),
	}
	if j.Has(slot.Temperature, slot.Ft) {
		m.temperature = j.Factor(slot.Ft, "ft")
	}
	if !j.Has(slot.Load) {
		m.weight = 1 // a reverse question, which tries its own weights
	}
	if err := j.Err(); err != nil {
		return nil, err
	}
	s.warnOfPace()
	return s, s.run(m)
}

// ratingOf returns a wheel's ratings at the job's temperature.
func (m *wheels) ratingOf(c *candidate) engine.VeeRating {
	w, ft := c.part.Wheel(), m.temperature
	return engine.VeeRating{Axial: ft * w.Axial, Radial: ft * w.Radial, Static: ft * w.Static, Life: w.LifeConstant * km}
}

func (m *wheels) try(c *candidate) trial {
	t := trial{candidate: c}
	if t.wheelLoads, t.err = m.share(m.weight, m.pairs); t.err != nil {
		return t
	}
	if t.wheel, t.err = t.wheelLoads.Rate(m.ratingOf(c), m.service); t.err != nil {
		return t
	}
	t.lifeKm, t.safety = m.reliability*t.wheel.Life/km, t.wheel.StaticSafety
	t.checks = engine.Checks{
		{Name: engine.CheckLife, Capacity: t.lifeKm, Demand: m.duty.km},
		{Name: engine.CheckLoadFactor, Capacity: 1, Demand: t.wheel.LoadFactor},
		{Name: engine.CheckStaticSafety, Capacity: t.safety, Demand: m.minSafety},
	}
	return t
}

func (m *wheels) carrying(weight float64) mechanics {
	other := *m
	other.weight = weight
	return &other
}

func (m *wheels) idling() mechanics { return nil }

func (m *wheels) figures(t trial) map[string]float64 {
	return map[string]float64{"axial_load_n": t.wheelLoads.Axial, "radial_load_n": t.wheelLoads.Radial, "load_factor": t.wheel.LoadFactor}
}

func (m *wheels) loads(t trial) string {
	return m.text("loads", "factor", t.wheel.LoadFactor, "axial", m.force(t.wheelLoads.Axial), "radial", m.force(t.wheelLoads.Radial))
}

func (m *wheels) rearrangements(c *candidate) []string {
	most, _ := slot.Lookup(slot.WheelPairs)
	for other := *m; other.pairs < int(most.Max); {
		if other.pairs++; other.try(c).passes() {
			return []string{m.phrase(slot.WheelPairs, float64(other.pairs))}
		}
	}
	return nil
}

func (m *wheels) explain(t trial) {
	loads, rating, force := t.wheelLoads, m.ratingOf(t.candidate), m.inForceUnit
	m.Section(m.text("section.loads"))
	if m.Has(slot.Layout) {
		a, b := m.Number(slot.A), m.Number(slot.B)
		m.step("per_pair", "weight", force(m.weight), "pairs", m.pairs, "load", m.force(loads.PerPair))
		m.step(m.Text(slot.Layout), "load", force(loads.PerPair), "a", a, "b", b, "far", max(a, b),
			"axial", m.force(loads.Axial), "other", m.force(loads.OtherAxial), "radial", m.force(loads.Radial))
	} else {
		m.remark("method.from_table")
	}
	m.step("load_factor", "axial", force(loads.Axial), "axial_max", force(rating.Axial),
		"radial", force(loads.Radial), "radial_max", force(rating.Radial), "factor", t.wheel.LoadFactor)
	m.step("safety", "rating", force(rating.Static), "load", force(loads.Axial+loads.Radial), "safety", t.safety, "least", m.minSafety)
	m.Section(m.text("section.life"))
	m.step("life", "constant", rating.Life/km, "factor", t.wheel.LoadFactor, "service", m.service, "life", t.wheel.Life/km)
	m.explainDuty(t, m.reliability)
	m.remark("method.wheel")
}

// addTrack names the track, the mounting bushings and the lubricators of a wheel.
func (s *sizing) addTrack(w *catalog.Wheel) {
	const mostConcentric = 2 // they set the alignment, and a third would fight them (Dual Vee §6)
	pairs := s.Number(slot.WheelPairs)
	track := s.Catalog.Part(s.Text(slot.Part)).Track()
	for _, other := range w.Tracks {
		if track == nil && other.Hardened && !other.Drilled {
			track = other
		}
	}
	s.Result.OrderCode = w.Code
	s.addItem(w.Part, 2*pairs)
	s.addItem(w.Concentric, min(pairs, mostConcentric))
	s.addItem(w.Eccentric, 2*pairs-min(pairs, mostConcentric))
	if track != nil {
		s.addItem(track.Part, 2)
	}
	s.listItems()
	if w.Oiler != nil && w.GreaseCover != nil {
		s.Add(reply.Paragraph, s.text("lubricators", "oil", w.Oiler.Code, "grease", w.GreaseCover.Code))
	}
	if track != nil && !track.Hardened {
		s.Warn("unhardened_track", s.text("warn.unhardened", "part", track.Code))
	} else {
		s.Add(reply.Note, s.text("hardened_track"))
	}
	if track != nil && s.Number(slot.Stroke) >= track.MaxLength {
		s.Warn("track_joint", s.text("warn.track_joint", "longest", s.length(track.MaxLength)))
	}
	if turn := math.Pi * w.Diameter; s.Has(slot.Stroke) && s.Number(slot.Stroke) < turn {
		s.Warn("short_stroke", s.text("warn.short_stroke", "least", s.length(turn)))
	}
}
