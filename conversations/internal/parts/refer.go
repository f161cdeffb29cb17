package parts

import (
	"slices"
	"strings"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

// maxFollowUpWords is the length past which a message stands on its own.
const maxFollowUpWords = 12

func (a *answer) asks() bool {
	return a.text.Has("which") || strings.Contains(a.Text, "?")
}

// Refer returns a question that names no part ("qual a altura dele?", "qual é
// mais baixo?") with the codes or the search that it refers to: those of the
// earlier side question, or else Chosen.
func Refer(request Request, earlier string) (string, bool) {
	a := newAnswer(request)
	const terse = 4 // words, as in "medidas dele"
	if n := len(a.text.Words); n > maxFollowUpWords || !a.asks() && n > terse || a.text.Has("job", "carry", "what_if") {
		return "", false
	}
	old := a.earlier(earlier)
	if mentions := distinct(old.Request); len(mentions) > 1 || len(mentions) == 1 && mentions[0].Kind == catalog.MentionSize {
		codes := make([]string, len(mentions))
		for i, m := range mentions {
			codes[i] = old.typed(m)
		}
		return a.Text + " " + strings.Join(codes, ", "), len(a.numbers()) == 0 && (len(a.text.Under("ask.")) > 0 || a.text.Has("most", "least", "same", "compare", "equivalent"))
	}
	if a.Chosen != nil && a.isAbout(a.Chosen) {
		return a.Text + " " + a.Chosen.Code, true
	}
	if _, ok := Search(old.Request); ok && len(a.numbers())+len(a.text.Under("part.")) == 0 && (len(a.text.Under("ask.")) > 0 || a.text.Has("most", "least")) {
		return old.withoutExtremes() + " " + a.Text, true
	}
	return "", false
}

func (a *answer) withoutExtremes() string {
	var words []string
	for i, word := range a.text.Words {
		if !a.text.At(i, "most", "least") {
			words = append(words, word)
		}
	}
	for _, m := range a.Mentions {
		words = append(words, m.Series)
	}
	return strings.Join(words, " ")
}

// isAbout reports whether a part's row or its companions answer the message.
func (a *answer) isAbout(part *catalog.Part) bool {
	cells := a.cells(part)
	if len(a.askedLetters(cells)) > 0 {
		return true
	}
	if len(a.numbers()) > 0 && !a.text.At(slices.Index(a.text.Words, a.numbers()[0]), "ask.static") {
		_, judged := a.fitsSize(part)
		return judged || a.weighsLength(part)
	}
	kinds := a.text.Under("part.")
	switch {
	case a.text.Has("most", "least", "list") && len(kinds) > 0 && means(catalog.Family(kinds[0]), part.Family):
		return false
	case a.text.Has("accessories", "maker"), a.text.Has("equivalent") && len(a.text.Words) <= maxFollowUpWords/2:
		return true
	case a.text.Has("machining"):
		return part.Support() != nil || part.Nut() != nil
	case len(a.text.Under("ask.")) > 0:
		ownKind := !slices.ContainsFunc(kinds, func(kind string) bool {
			return !means(catalog.Family(kind), part.Family) && (part.Guide() == nil || kind != string(catalog.FamilyRail))
		})
		return ownKind && (len(withRoles(cells, a.askedRoles())) > 0 || a.Topic == "" && a.asks())
	}
	// In a sizing, "e o fuso?" and "qual acoplamento?" ask for that part to be sized.
	if len(kinds) == 0 || a.Topic != "" && slices.Contains(sized, catalog.Family(kinds[0])) {
		return false
	}
	return len(a.askedCompanions(part)) > 0
}

// Buttons returns every button that a look-up of a part may offer.
func Buttons(request Request, part *catalog.Part) []reply.Choice {
	a := newAnswer(Request{Lang: request.Lang, Catalog: request.Catalog})
	a.offer(a.say.T("choice_all"), part.Code)
	a.lookUp(catalog.Mention{Kind: catalog.MentionExact, Part: part})
	return a.choices
}

// AsksCutLength reports "qual o comprimento do trilho?", which the order code answers.
func AsksCutLength(request Request) bool {
	a := newAnswer(request)
	return a.asks() && slices.Equal(a.text.Under("ask."), []string{"length"}) && len(a.numbers()) == 0 &&
		(a.text.Has("part.rail", "part.shaft", "part.track") || a.text.Has("part.nut") && a.text.Has("system"))
}

// AboutSizing answers from a finished sizing how many pieces it takes, and what
// its screw needs of a motor and a brake.
func AboutSizing(request Request, job *flow.Job) (reply.Reply, bool) {
	a := newAnswer(request)
	if job == nil || job.Status != reply.Answered || !a.asks() || len(a.text.Words) > maxFollowUpWords || len(a.numbers()) > 0 {
		return reply.Reply{}, false
	}
	figures := job.Result.Figures
	_, driven := figures["power_w"]
	switch perRail, rails := job.Number(slot.PerRail), job.Number(slot.Rails); {
	case driven && a.text.Has("brake"):
		a.brake(job)
	case driven && (a.text.Has("motor") || len(a.text.Under("part.")) == 0 && a.text.Has("ask.torque", "ask.inertia")):
		a.add(reply.Paragraph, "motor_needs")
		a.addFacts([][]string{
			{a.say.T("motor_speed"), a.say.Digits(figures["rpm"], 4) + " rpm"},
			{a.say.T("motor_torque"), a.say.Digits(figures["torque_nm"], 3) + " N·m (" + a.say.Digits(figures["power_w"], 2) + " W)"},
			{a.say.T("motor_peak"), a.say.Digits(figures["peak_torque_nm"], 3) + " N·m"},
			{a.say.T("motor_inertia"), a.say.Digits(figures["inertia_kg_m2"]*cm2PerM2, 3) + " kg·cm²"},
		})
		if !job.Has(slot.Accel) {
			a.add(reply.Paragraph, "motor_no_acceleration")
		}
	case a.text.Has("how_many") && a.text.Has("part.guide", "part.rail", "part.bushing", "part.shaft") && perRail*rails > 0:
		a.add(reply.Paragraph, either(job.Topic == reply.Bushing, "count_bushings", "count_carriages"), "n", perRail*rails, "rails", rails, "each", perRail)
	case a.text.Has("how_many") && a.text.Has("part.wheel", "part.bushing") && job.Number(slot.WheelPairs) > 0:
		a.add(reply.Paragraph, "count_wheels", "n", 2*job.Number(slot.WheelPairs))
	default:
		return reply.Reply{}, false
	}
	a.result.Part = job.Result.Part
	r := a.reply()
	r.Topic = job.Topic
	return r, true
}

const cm2PerM2 = 1e4

func (a *answer) brake(job *flow.Job) {
	if at := slices.IndexFunc(job.Result.Warnings, func(w reply.Warning) bool { return w.Code == "brake" }); at >= 0 {
		a.add(reply.Paragraph, "brake_needed", "why", job.Result.Warnings[at].Text)
		return
	}
	a.add(reply.Paragraph, "brake_not_needed")
}
