package guides

import (
	"math"
	"slices"
	"strconv"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// kind is one family's best answer to the job.
type kind struct {
	topic  reply.Topic
	job    *flow.Job
	trial  trial  // zero when the family cannot be rated for this job
	remark string // what the part's life does not tell
	passes bool
	// pairs are the name=value pairs with which the family's own flow goes on from this answer.
	pairs string
}

// answerKinds sizes the same job as a profile rail, a round shaft and Dual Vee.
func answerKinds(j *flow.Job) error {
	if err := j.CheckSpan(); err != nil {
		return err
	}
	w := newWriter(j)
	guideJob, guide := capture(j, Guide, nil, answerGuide)
	if guide == nil || !guide.outcome.found() {
		return j.Merge(guideJob) // what stops the guide stops all three
	}
	rail := kind{topic: reply.Guide, job: guideJob, trial: guide.outcome, passes: guide.outcome.passes(), remark: w.text("trait.guide")}
	kinds := []kind{rail, w.shaftKind(), w.wheelKind(guide.mechanics.(*rolling).rig)}
	order := j.Decide("guide_kinds")
	slices.SortStableFunc(kinds, func(a, b kind) int { return rank(order.List, string(a.topic), string(b.topic)) })
	best := slices.IndexFunc(kinds, func(k kind) bool { return k.passes })
	if best < 0 {
		w.FitNothing(w.text("none"))
	} else {
		k := kinds[best]
		w.Summary = w.text("best", "kind", w.text("name."+string(k.topic)), "part", k.trial.code(), "life", w.lifeBothWays(k.trial.lifeKm))
		w.Conclude(k.trial.code(), true, w.Summary)
		w.Result.Figures, w.Result.Governs = k.job.Result.Figures, k.job.Result.Governs
		if best == 0 {
			w.Add(reply.Paragraph, order.Note.In(j.Lang))
		}
	}
	w.sideBySide(kinds, best)
	return nil
}

// shaftKind is a plain shaft, or an SBR rail where that would sag too much.
func (w *writer) shaftKind() kind {
	job, s := capture(w.Job, bushingFlow, nil, answerBushing)
	k := kind{topic: reply.Bushing, job: job, remark: w.text("trait.bushing")}
	if s == nil || !s.outcome.found() {
		return k
	}
	k.trial, k.passes = s.outcome, s.outcome.passes()
	figures := job.Result.Figures
	if figures["sag_mm"] == 0 {
		return k
	}
	sag := w.sag(figures["sag_mm"] * mm)
	if figures["sag_mm"] <= figures["permitted_sag_mm"] {
		k.remark += ", " + w.text("trait.sag", "sag", sag)
		return k
	}
	supportedJob, supported := capture(w.Job, bushingFlow, slot.Values{slot.Series: {Text: supportedSeries}}, answerBushing)
	if supported != nil && supported.outcome.passes() {
		return kind{
			topic: reply.Bushing, job: supportedJob, trial: supported.outcome, passes: true,
			remark: w.text("trait.supported", "sag", sag), pairs: " series=" + supportedSeries,
		}
	}
	k.passes, k.remark = false, w.text("trait.sags", "sag", sag)
	return k
}

// wheelKind puts a wheel, lying flat, where each carriage stands.
func (w *writer) wheelKind(r rig) kind {
	k := kind{topic: reply.Vee, remark: w.text("trait.vee"), pairs: " wheel_pairs=" + strconv.Itoa(r.table.PerRail)}
	if r.table.Rails < 2 || r.loading.PeakCarriageMoment() != (engine.Vector{}) {
		return k
	}
	onTable := veeFlow
	onTable.Needs = nil
	pairs := slot.Values{slot.WheelPairs: {Number: float64(r.table.PerRail)}}
	job, s := capture(w.Job, onTable, pairs, func(sub *flow.Job) (*sizing, error) { return sizeWheels(sub, r.wheelLoads) })
	if k.job = job; s != nil && job.Status != reply.Refused {
		k.trial, k.passes = s.outcome, s.outcome.passes()
	}
	return k
}

// wheelLoads returns the highest axial and radial loads of any wheel in any
// phase and state. A wheel only pushes on its track, so one side takes a pair's
// whole lateral load.
func (r rig) wheelLoads(weight float64, pairs int) (engine.VeeLoads, error) {
	r.payload.Weight, r.table.PerRail = weight, pairs
	var worst engine.VeeLoads
	if r = r.solve(); r.err != nil {
		return worst, r.err
	}
	for _, state := range r.states() {
		for _, phase := range state.Phases {
			for _, load := range phase.Loads {
				worst.Axial, worst.Radial = max(worst.Axial, math.Abs(load.Radial)), max(worst.Radial, 2*math.Abs(load.Lateral))
			}
		}
	}
	return worst, nil
}

// sideBySide writes a line for each kind, and takes over what its answer rests on.
func (w *writer) sideBySide(kinds []kind, best int) {
	var rows [][]string
	for i, k := range kinds {
		name := w.text("name." + string(k.topic))
		switch t := k.trial; {
		case !t.found():
			rows = append(rows, []string{name, w.text("not_rated")})
			continue
		case k.passes:
			rows = append(rows, []string{name, w.text("row", "count", w.Number(slot.Rails)*w.Number(slot.PerRail), "part", t.code(), "life", w.life(t.lifeKm), "remark", k.remark)})
			w.Choices = append(w.Choices, reply.Choice{Label: name, Say: string(k.topic) + k.pairs})
			if i != best {
				w.Result.Alternatives = append(w.Result.Alternatives, reply.Alternative{Part: t.code(), Figures: k.job.Result.Figures, Note: name})
			}
		case t.passes():
			rows = append(rows, []string{name, w.text("row.weak", "part", t.code(), "why", k.remark)})
		default:
			rows = append(rows, []string{name, w.text("row.none", "part", t.code(), "why", w.failures(t))})
		}
		w.takeOver(k, name, i == best)
	}
	w.Body = append(w.Body, reply.Block{Kind: reply.Facts, Rows: rows})
}

func (w *writer) takeOver(k kind, name string, best bool) {
	sub := *k.job
	// These warnings speak as if the family had been chosen, or of slots that another one uses.
	sub.Result.Warnings = slices.DeleteFunc(slices.Clone(sub.Result.Warnings), func(warning reply.Warning) bool {
		if warning.Code == "ignored" {
			return k.topic != reply.Guide
		}
		return !best && slices.Contains([]string{"environment", "stiffness_decides", "shaft_sag"}, warning.Code)
	})
	if !best {
		sub.Checks, sub.Pictures, sub.Obstacles = nil, nil, nil
	}
	if w.Detail {
		w.Section(name + ": " + k.trial.code())
	}
	_ = w.Merge(&sub) // a job with a rated part neither asked nor refused
}
