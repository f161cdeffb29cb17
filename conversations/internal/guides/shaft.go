package guides

import (
	"cmp"
	"math"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// bend is an unsupported shaft under a table.
type bend struct {
	engine.Shaft
	engine.Sag
	load    float64 // N
	allowed float64 // m
}

func (b bend) tooLarge() bool { return b.Total() > b.allowed }

// bendOf bends a shaft of this diameter and span, in mm, under the rig.
func (s *sizing) bendOf(r rig, diameter, span float64) (b bend, err error) {
	if !s.Has(slot.Mounting) {
		s.Assume(slot.Mounting, slot.Value{Text: s.Decide("shaft_ends").Text})
	}
	b = bend{
		Shaft:   engine.Shaft{Diameter: diameter * mm, Span: span * mm, Ends: engine.ShaftEnds(s.Text(slot.Mounting)), Climb: r.payload.Climb},
		allowed: s.Policy("shaft_sag_mm", string(slot.Span), span) * mm,
	}
	for _, state := range r.states() {
		b.load = max(b.load, state.ShaftLoad())
	}
	b.Sag, err = b.Shaft.Sag(b.load)
	return b, cmp.Or(s.Err(), err)
}

// longestShaft is the longest that is sold in a diameter, in mm, or 0 when that is not known.
func longestShaft(c *catalog.Catalog, diameter float64) float64 {
	shaft := c.Sized(catalog.FamilyShaft, diameter).Shaft()
	if shaft == nil {
		return 0
	}
	longest, _ := shaft.MaxLength.Get()
	return longest
}

// travelOf is the length, in mm, that the stroke and the bushings take.
func (w *writer) travelOf(c *candidate) float64 {
	return w.Number(slot.Stroke) + w.closestSpacing(c.length) + c.length
}

// shaftLength is the least length, in mm, that must come in one piece. A
// supported rail has none, unless the user stated a span.
func (w *writer) shaftLength(c *candidate) float64 {
	if c.open {
		return w.Number(slot.Span)
	}
	return cmp.Or(w.Number(slot.Span), w.travelOf(c))
}

// addShaft names what a bushing runs on, and gives an unsupported shaft's sag.
func (s *sizing) addShaft(t trial, r rig) error {
	if t.part == nil {
		s.Ignore(slot.Span, slot.Mounting)
		s.Warn("sag_unknown", s.text("warn.sag_outside"))
		return nil
	}
	s.listShafts(t)
	if t.open {
		s.Ignore(slot.Span, slot.Mounting)
		s.warnOfShaftLength(t, s.travelOf(t.candidate))
		return nil
	}
	if !s.Has(slot.Span, slot.Stroke) {
		s.Ignore(slot.Mounting)
		s.Warn("sag_unknown", s.text("warn.sag_unknown"))
		return nil
	}
	if !s.Has(slot.Span) {
		needed := s.Number(slot.Stroke) + s.spacing(t.length) + t.length + s.Policy("rail_margin_mm")
		s.Assume(slot.Span, slot.Value{Number: math.Ceil(needed)})
	} else if least := s.travelOf(t.candidate); s.Number(slot.Span) < least {
		b, err := s.bendOf(r, t.size, least)
		if err != nil {
			return err
		}
		s.Warn("span_short", s.text("warn.span_short", "least", s.length(least), "sag", s.sag(b.Total()), "allowed", s.sag(b.allowed)))
	}
	b, err := s.bendOf(r, t.size, s.Number(slot.Span))
	if err != nil {
		return err
	}
	s.Result.Figures["sag_mm"], s.Result.Figures["permitted_sag_mm"] = b.Total()/mm, b.allowed/mm
	s.Add(reply.Paragraph, s.text("sag", "sag", s.sag(b.Total()), "span", s.Show(slot.Span), "allowed", s.sag(b.allowed)))
	if b.tooLarge() {
		s.warnOfSag(t, r, b)
	}
	s.warnOfShaftLength(t, s.Number(slot.Span))
	s.explainSag(b)
	return nil
}

func (w *writer) sag(metres float64) string {
	unit := w.Unit(slot.Length)
	return w.say.Digits(unit.FromBase(metres/mm), 3) + " " + unit.Symbol
}

// listShafts adds the bushings, their shafts and the shafts' supports.
func (s *sizing) listShafts(t trial) {
	if !s.recommends() {
		return
	}
	shafts := s.Number(slot.Rails)
	s.Result.OrderCode = t.code()
	s.addItem(t.part, shafts*s.Number(slot.PerRail))
	if t.open {
		s.addItem(s.Catalog.Sized(catalog.FamilyShaftRail, t.size), shafts)
	} else {
		s.addItem(s.Catalog.Sized(catalog.FamilyShaft, t.size), shafts)
		ends := 2.0
		if engine.ShaftEnds(s.Text(slot.Mounting)) == engine.ShaftCantilever {
			ends = 1
		}
		s.addItem(s.Catalog.Sized(catalog.FamilyShaftSupport, t.size), ends*shafts)
	}
	s.listItems()
}

// addItem adds a line to the bill of materials, unless the catalogue has no such part.
func (w *writer) addItem(p *catalog.Part, quantity float64) {
	if p != nil && quantity > 0 {
		w.Result.Items = append(w.Result.Items, reply.Item{Part: p.Code, Quantity: quantity})
	}
}

func (w *writer) listItems() {
	var items []string
	for _, item := range w.Result.Items {
		items = append(items, w.say.Number(item.Quantity)+" × "+item.Part)
	}
	w.Add(reply.Paragraph, w.text("items", "items", w.say.List(items)))
}

// warnOfShaftLength flags a length that is too long though it failed no check:
// an estimated span, or that of a supported rail.
func (s *sizing) warnOfShaftLength(t trial, length float64) {
	if t.passes() && t.longestShaft > 0 && length > t.longestShaft {
		s.Obstruct("shaft_too_long", s.text("warn.shaft_long", "length", s.length(length), "longest", s.length(t.longestShaft)))
	}
}

// warnOfSag offers a supported rail and a thicker shaft, where they pass.
func (s *sizing) warnOfSag(t trial, r rig, b bend) {
	var ways []string
	if rail := s.supportedBlock(); rail.found() {
		ways = append(ways, s.text("sag.supported", "part", rail.code()))
	}
	thicker := firstPassing(s.mechanics, s.preference.offer(s.all, filter{series: t.series}), func(c *candidate) bool {
		other, err := s.bendOf(r, c.size, b.Span/mm)
		return err == nil && !other.tooLarge()
	})
	if thicker.found() {
		ways = append(ways, s.text("sag.thicker", "part", thicker.code()))
	}
	if len(ways) == 0 {
		ways = append(ways, s.text("sag.profile"))
	}
	warning := s.text("warn.sag", "sag", s.sag(b.Total()), "allowed", s.sag(b.allowed), "ways", s.say.Either(ways))
	s.Warn("shaft_sag", warning)
	s.Summary += " " + warning
}

// supportedBlock returns the smallest block on an SBR rail that passes.
func (s *sizing) supportedBlock() trial {
	return firstPassing(s.mechanics, s.preference.offer(s.all, filter{series: supportedSeries}), nil)
}

func (s *sizing) explainSag(b bend) {
	if !s.Detail {
		return
	}
	const mm4, megapascal = mm * mm * mm * mm, 1e6
	s.Section(s.text("section.sag"))
	s.step("second_moment", "diameter", b.Diameter/mm, "i", b.SecondMoment/mm4)
	beam := []any{"span", b.Span / mm, "e", engine.SteelModulus / megapascal, "i", b.SecondMoment / mm4}
	s.step("sag_load", append(beam, "load", b.load, "k", b.PointDivisor, "sag", b.FromLoad/mm)...)
	s.step("sag_weight", append(beam, "weight", b.WeightPerLength*mm, "k", b.SpreadDivisor, "sag", b.FromWeight/mm)...)
	s.remark("method.sag")
}

// findLongestSpan answers "how far apart may this shaft's supports be?".
func (s *sizing) findLongestSpan() error {
	c := s.lead()
	switch {
	case s.named == nil && s.filter.size == 0:
		return s.Ask(slot.Size, slot.Load)
	case c.open:
		return s.Refuse(s.text("most_span.supported", "part", c.code()))
	}
	diameter := cmp.Or(c.size, s.Number(slot.Size))
	if diameter == 0 {
		return s.Ask(slot.Size)
	}
	r, err := s.solveRig()
	if err != nil {
		return err
	}
	b, err := s.longestBend(r, diameter)
	if err != nil {
		return err
	}
	if b.tooLarge() {
		s.Summary = s.text("most_span.none", "diameter", diameter)
		s.Conclude(c.code(), false, s.Summary)
		return nil
	}
	s.Result.Part, s.Result.Figures = c.code(), map[string]float64{"max_span_mm": b.Span / mm, "sag_mm": b.Total() / mm}
	s.Summary = s.text("most_span", "diameter", diameter, "span", s.length(math.Floor(b.Span/mm)), "load", s.Show(slot.Load), "sag", s.sag(b.Total()))
	if least := s.travelOf(c); s.Has(slot.Stroke) && least > b.Span/mm {
		s.Summary += " " + s.text("most_span.short", "least", s.length(least))
		s.Conclude(c.code(), false, s.Summary)
	} else {
		s.Add(reply.Pass, s.Summary)
	}
	s.Warn("sag_only", s.text("warn.sag_only"))
	s.explainSag(b)
	return nil
}

// longestBend halves the spans that are sold down to the longest whose sag the rules
// allow. It returns the shortest span when even that sags too much.
func (s *sizing) longestBend(r rig, diameter float64) (bend, error) {
	const halvings = 30
	spans, _ := slot.Lookup(slot.Span)
	low, high := spans.Min, cmp.Or(longestShaft(s.Catalog, diameter), spans.Max)
	for range halvings {
		middle := math.Sqrt(low * high)
		b, err := s.bendOf(r, diameter, middle)
		switch {
		case err != nil:
			return b, err
		case b.tooLarge():
			high = middle
		default:
			low = middle
		}
	}
	return s.bendOf(r, diameter, low)
}
