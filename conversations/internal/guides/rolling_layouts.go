package guides

import (
	"errors"
	"math"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

func (m *rolling) rearrangements(c *candidate) []string {
	var changes []string
	for _, change := range []string{m.moreCarriages(c), m.secondRail(c), m.widerSpacings(c)} {
		if change != "" {
			changes = append(changes, change)
		}
	}
	return changes
}

func (m *rolling) moreCarriages(c *candidate) string {
	most, _ := slot.Lookup(slot.PerRail)
	for n := m.table.PerRail + 1; n <= int(most.Max); n++ {
		other := m.changed(func(other *rolling) {
			other.table.PerRail = n
			other.factors.Contact = min(m.factors.Contact, m.Peek("fc", string(slot.PerRail), float64(n)))
			if m.table.PerRail == 1 || m.table.CarriageSpacing < float64(n-1)*c.length*mm {
				other.table.CarriageSpacing = m.roomFor(float64(n-1), c.length) * mm
			}
		})
		if !other.try(c).holds() {
			continue
		}
		change := m.phrase(slot.PerRail, float64(n))
		if other.table.CarriageSpacing != m.table.CarriageSpacing && other.needs(engine.ErrCarriageSpacing) {
			change += ", " + m.phrase(slot.CarriageSpacing, other.table.CarriageSpacing/mm)
		}
		return change
	}
	return ""
}

func (m *rolling) secondRail(c *candidate) string {
	if m.table.Rails > 1 {
		return ""
	}
	other := m.changed(func(other *rolling) { other.table.Rails, other.table.RailSpacing = 2, m.roomFor(1, c.length)*mm })
	switch {
	case !other.try(c).holds():
		return ""
	case other.needs(engine.ErrRailSpacing):
		return m.phrase(slot.Rails, 2) + ", " + m.phrase(slot.RailSpacing, other.table.RailSpacing/mm)
	}
	return m.phrase(slot.Rails, 2)
}

// widerSpacings stretches the spacings that a moment acts on, a tenth at a time.
func (m *rolling) widerSpacings(c *candidate) string {
	const widest = 30 // tenths
	along, across := m.needs(engine.ErrCarriageSpacing), m.needs(engine.ErrRailSpacing)
	for tenths := 11.0; tenths <= widest && (along || across); tenths++ {
		var wider []string
		stretch := func(name slot.Name, spacing *float64) {
			*spacing = math.Ceil(*spacing/mm*tenths/100) * 10 * mm
			wider = append(wider, m.phrase(name, *spacing/mm))
		}
		other := m.changed(func(other *rolling) {
			if along {
				stretch(slot.CarriageSpacing, &other.table.CarriageSpacing)
			}
			if across {
				stretch(slot.RailSpacing, &other.table.RailSpacing)
			}
		})
		if other.try(c).holds() {
			return m.say.List(wider)
		}
	}
	return ""
}

// needs reports whether a moment acts on a spacing.
func (r rig) needs(spacing error) bool {
	r.table.CarriageSpacing, r.table.RailSpacing = 0, 0
	return errors.Is(r.solve().err, spacing)
}

func (w *writer) phrase(name slot.Name, number float64) string {
	return flow.Phrase(w.Lang, w.Topic, name, slot.Value{Number: number})
}
