package drives

import (
	"cmp"
	"slices"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
)

// shownAlternatives is how many other nuts fit on a phone beside the verdict.
const shownAlternatives = 3

func (s *sizing) choose(suits func(*sizing, trial) bool) (*trial, error) {
	nuts, none := s.candidates()
	if len(nuts) == 0 {
		s.FitNothing(none)
		return nil, nil
	}
	trials, err := s.tryAll(nuts)
	if err != nil {
		return nil, err
	}
	passing := pick(trials, trial.passes)
	if len(passing) == 0 {
		s.nothingFits(nuts, trials)
		return nil, nil
	}
	at := 0
	if suits != nil {
		at = max(slices.IndexFunc(passing, func(t *trial) bool { return suits(s, *t) }), 0)
	}
	chosen := *passing[at]
	s.conclude(chosen)
	rows := s.alternatives(chosen, slices.Delete(passing, at, at+1))
	below, hasBelow := sizeBelow(chosen, trials)
	if hasBelow {
		rows = append(rows, []string{s.say.T("row.fails"), below.nut.Code, s.against(below, below.governing())})
		s.citeAgainst(below)
	}
	s.AddTable(append(rows, s.equivalents(chosen.nut)...))
	if hasBelow && below.nut.Diameter < chosen.nut.Diameter && below.governing().Name == engine.CheckCriticalSpeed {
		s.AddList(s.say.T("remedy.thinner"), s.thinner(chosen, below))
	} else {
		s.noteWhirling(chosen)
	}
	s.complete(chosen)
	return &chosen, nil
}

// pick points at the wanted trials, which are too large to copy and sort.
func pick(trials []trial, wanted func(trial) bool) (picked []*trial) {
	for i := range trials {
		if wanted(trials[i]) {
			picked = append(picked, &trials[i])
		}
	}
	return picked
}

func (s *sizing) check() (*trial, error) {
	trials, err := s.tryAll([]*catalog.Nut{s.named})
	if err != nil {
		return nil, err
	}
	t := trials[0]
	s.conclude(t)
	s.AddTable(s.equivalents(t.nut))
	if !t.passes() {
		s.suggest(slices.Concat(s.otherNuts(t), s.otherConditions([]*catalog.Nut{t.nut})))
	}
	s.noteWhirling(t)
	s.complete(t)
	return &t, nil
}

func (s *sizing) nothingFits(nuts []*catalog.Nut, trials []trial) {
	closest := slices.MaxFunc(trials, func(a, b trial) int {
		return cmp.Compare(a.governing().Margin(), b.governing().Margin())
	})
	key := "screw.no_fit"
	var remedies []string
	if len(nuts) < len(s.currentNuts()) {
		key, remedies = "screw.no_fit.narrowed", s.otherNut("remedy.other_nut", s.stocked())
	}
	s.FitNothing(s.say.T(key, "part", closest.nut.Code, "why", s.failures(closest)))
	s.Result.Governs = closest.governing().Name
	s.suggest(append(remedies, s.otherConditions(nuts)...))
	s.noteWhirling(closest)
	s.citeAgainst(closest)
	s.detail(closest)
}

// alternatives records the other nuts that pass, and returns rows for the most
// telling: those on a thinner screw, and then the next in the rules' order.
func (s *sizing) alternatives(chosen trial, others []*trial) (rows [][]string) {
	slices.SortStableFunc(others, func(a, b *trial) int {
		return cmp.Compare(min(a.nut.Diameter, chosen.nut.Diameter), min(b.nut.Diameter, chosen.nut.Diameter))
	})
	for i, t := range others {
		s.offer(*t, "")
		if i < shownAlternatives {
			rows = append(rows, []string{s.say.T("row.passes"), t.nut.Code, s.brief(*t)})
		}
	}
	return rows
}

// citeAgainst shows the caveats on a nut that is turned down, if they may be why.
func (s *sizing) citeAgainst(t trial) {
	doubted := slices.ContainsFunc(t.nut.SizingNotes(), func(n catalog.Note) bool { return n.Kind != catalog.NoteOdd })
	if doubted && (t.fails(engine.CheckLife) || t.fails(engine.CheckStaticSafety)) {
		s.Cite(t.nut.Part)
	}
}

// offer records another nut that passes.
func (s *sizing) offer(t trial, note string) {
	if !slices.ContainsFunc(s.Result.Alternatives, func(a reply.Alternative) bool { return a.Part == t.nut.Code }) {
		s.Result.Alternatives = append(s.Result.Alternatives, reply.Alternative{Part: t.nut.Code, Figures: figures(t), Note: note})
	}
}

// sizeBelow returns the largest failing nut that is smaller than the chosen one,
// of the same lead where there is one.
func sizeBelow(chosen trial, trials []trial) (trial, bool) {
	below := pick(trials, func(t trial) bool { return byDiameter(t.nut, chosen.nut) < 0 && !t.passes() })
	if len(below) == 0 {
		return trial{}, false
	}
	sameLead := func(t *trial) int {
		if t.nut.Lead == chosen.nut.Lead {
			return 1
		}
		return 0
	}
	return *slices.MaxFunc(below, func(a, b *trial) int {
		return cmp.Or(sameLead(a)-sameLead(b), cmp.Compare(a.nut.Diameter, b.nut.Diameter),
			cmp.Compare(a.governing().Margin(), b.governing().Margin()))
	}), true
}

// equivalents returns a row for each current nut that replaces an older one,
// checked against the same job.
func (s *sizing) equivalents(nut *catalog.Nut) (rows [][]string) {
	if !nut.Older {
		return nil
	}
	for _, current := range s.replacements(nut) {
		t, err := s.try(current)
		if err != nil {
			continue
		}
		outcome := s.say.T("row.equivalent.fails", "why", s.against(t, t.governing()))
		if t.passes() {
			outcome = s.say.T("row.equivalent.passes", "brief", s.brief(t))
			s.offer(t, s.say.T("row.equivalent"))
		}
		rows = append(rows, []string{s.say.T("row.equivalent"), current.Code, outcome})
	}
	return rows
}

// replacements returns the current nuts for an older one, and warns of whether
// they bolt on in its place.
func (s *sizing) replacements(older *catalog.Nut) (nuts []*catalog.Nut) {
	key, found := "warn.older", s.Catalog.Equivalents(older.Part)
	if len(found) == 0 {
		key, found = "warn.older.substitute", s.Catalog.Substitutes(older.Part)
	}
	if len(found) == 0 {
		key = "warn.older.alone"
	}
	var codes []string
	for _, e := range found {
		nuts, codes = append(nuts, e.Part.Nut()), append(codes, e.Part.Code)
	}
	s.Warn("older_series", s.say.T(key, "part", older.Code, "current", s.say.Either(codes)))
	return nuts
}
