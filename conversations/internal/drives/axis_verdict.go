package drives

import (
	"cmp"
	"maps"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

// member is one of an axis's sizings, with its key in the messages.
type member struct {
	key string
	*flow.Job
}

func (a *axis) members() []member {
	members := []member{{"guide", a.guide}, {"screw", a.screw}}
	if a.coupling != nil {
		members = append(members, member{"coupling", a.coupling})
	}
	return members
}

func (a *axis) conclude() {
	var failing []string
	for _, m := range a.members() {
		if !passed(m.Job) {
			failing = append(failing, a.say.T("axis.of."+m.key))
		}
		if m.Status == reply.NoFit {
			a.Status = reply.NoFit
		}
	}
	a.Result.Items = a.items()
	a.Result.Figures = a.figures()
	switch {
	case len(failing) > 0:
		a.Summary = a.say.T("axis.fails", "parts", a.say.List(failing))
		a.Conclude("", false, a.Summary)
		a.explainFailures()
	case a.coupling == nil:
		a.Status, a.Summary = reply.NoFit, a.say.T("axis.no_supports", "part", a.chosen.nut.Code)
		a.Conclude("", false, a.Summary)
	default:
		a.Summary = a.say.T("axis.passes", "guide", a.guide.Result.Part, "nut", a.chosen.nut.Code,
			"supports", pair(a.ends().driven, a.ends().far), "coupling", a.coupling.Result.Part)
		a.Conclude("", true, a.Summary)
	}
	a.addItems()
	a.addMargins()
}

func (a *axis) ends() ends { return a.sizing.ends(a.chosen.nut) }

// explainFailures gives each failing sizing's own answer, with its remedies.
func (a *axis) explainFailures() {
	for _, m := range a.members() {
		if passed(m.Job) {
			continue
		}
		a.Summary += " " + m.Summary
		a.Add(reply.Heading, a.say.T("axis."+m.key))
		for _, block := range m.Body {
			if block.Kind == reply.Fail {
				block.Kind = reply.Paragraph
			}
			a.Body = append(a.Body, block)
		}
		a.Choices = append(a.Choices, m.Choices...)
	}
}

// items is the bill of materials. It holds only parts that pass.
func (a *axis) items() (items []reply.Item) {
	if passed(a.guide) {
		for _, item := range a.set.Items {
			if item.Part == a.guide.Result.Part {
				item.Note = cmp.Or(item.Note, a.say.T("item.carriage"))
			}
			items = append(items, item)
		}
	}
	if !passed(a.screw) {
		return items
	}
	add := func(part *catalog.Part, quantity float64, code, note string) {
		items = append(items, reply.Item{Part: part.Code, Quantity: quantity, OrderCode: code, Note: note})
	}
	nut, e := a.chosen.nut, a.ends()
	add(nut.Part, 1, nut.Code, a.say.T("item.nut"))
	// The current catalogue has no code for a screw: it is ordered by description.
	shaft := a.say.T("item.screw", "diameter", nut.Diameter, "lead", nut.Lead, "length", a.chosen.cut(), "grade", a.screw.Text(slot.Grade))
	items = append(items, reply.Item{Part: shaft, Quantity: 1, Note: a.say.T("item.machined")})
	switch {
	case e.driven == nil:
	case e.far == e.driven:
		add(e.driven.Part, 2, e.driven.Code, a.say.T("item.fixed"))
	default:
		add(e.driven.Part, 1, e.driven.Code, a.say.T("item.fixed"))
		if e.far != nil {
			add(e.far.Part, 1, e.far.Code, a.say.T("item.floating"))
		}
	}
	if passed(a.coupling) {
		add(a.Catalog.Part(a.coupling.Result.Part), 1, a.coupling.Result.OrderCode, a.say.T("item.coupling"))
	}
	return items
}

func (a *axis) addItems() {
	var rows [][]string
	for _, item := range a.Result.Items {
		rows = append(rows, []string{a.say.Number(item.Quantity) + " ×", cmp.Or(item.OrderCode, item.Part), item.Note})
	}
	if len(rows) > 0 && !passed(a.Job) {
		a.Add(reply.Heading, a.say.T("axis.rest"))
	}
	a.AddTable(rows)
}

// addMargins gives the motor, and the verdict of each sizing that passes.
func (a *axis) addMargins() {
	var rows [][]string
	if passed(a.guide) {
		figures := a.guide.Result.Figures
		life := a.Quantity(slot.Distance, figures["life_km"])
		if hours, ok := figures["life_h"]; ok {
			life = a.Quantity(slot.Hours, hours) + " (" + life + ")"
		}
		rows = append(rows, []string{a.say.T("axis.guide"), a.say.T("axis.guide.margins", "life", life, "safety", a.say.Digits(figures["static_safety"], 3))})
	}
	if passed(a.screw) {
		t := *a.chosen
		life, _ := a.sizing.lives(t)
		a.Add(reply.Paragraph, a.sizing.motor(t))
		rows = append(rows, []string{a.say.T("axis.screw"), a.say.T("axis.screw.margins", "life", life, "least", a.sizing.leastMargin(t))})
	}
	if len(rows) > 0 {
		a.Body = append(a.Body, reply.Block{Kind: reply.Facts, Rows: rows})
	}
	if passed(a.screw) && a.ends().driven != nil {
		a.Add(reply.Note, a.machining(*a.chosen, a.ends()))
	}
	if a.passedOver != nil && passed(a.Job) {
		a.Add(reply.Note, a.say.T("axis.passed_over", "part", a.passedOver.Code))
	}
	if own := a.screw.Number(slot.Fs); own > 0 && own != a.Number(slot.Fs) {
		a.Assumptions = append(a.Assumptions, a.say.T("assume.fs_screw", "fs", own))
	}
}

// figures are the screw's, which size the motor, with each part's under its own
// prefix. An axis lives as long as the first of the two to wear out.
func (a *axis) figures() map[string]float64 {
	figures := map[string]float64{}
	maps.Copy(figures, a.screw.Result.Figures)
	for _, name := range []string{"life_h", "life_km", "static_safety"} {
		guide, ofGuide := a.guide.Result.Figures[name]
		screw, ofScrew := a.screw.Result.Figures[name]
		delete(figures, name)
		if ofGuide {
			figures["guide_"+name] = guide
		}
		if ofScrew {
			figures["screw_"+name] = screw
		}
		if ofGuide && ofScrew {
			figures[name] = min(guide, screw)
		}
	}
	return figures
}
