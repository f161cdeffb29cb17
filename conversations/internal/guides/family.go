package guides

import (
	"cmp"
	"slices"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
)

// A line is the parts that differ only in size, the smallest first.
type line []*candidate

// A family is every part of one kind. Jobs share it, and never change it.
type family []line

var (
	carriages = flow.PerCatalog(func(c *catalog.Catalog) family {
		return familyOf(c.Guides(), func(g *catalog.Guide) (candidate, bool) { return carriageOf(g.Part) })
	})
	bushings = flow.PerCatalog(func(c *catalog.Catalog) family {
		return familyOf(c.Bushings(), func(b *catalog.Bushing) (candidate, bool) { return bushingOf(c, b.Part) })
	})
	veeWheels = flow.PerCatalog(func(c *catalog.Catalog) family {
		return familyOf(c.Wheels(), func(w *catalog.Wheel) (candidate, bool) { return wheelOf(w.Part) })
	})
)

func familyOf[Row any](rows []Row, describe func(Row) (candidate, bool)) (all family) {
	for _, row := range rows {
		c, _ := describe(row)
		if at := all.lineOf(&c); at >= 0 {
			all[at] = append(all[at], &c)
		} else {
			all = append(all, line{&c})
		}
	}
	for _, sizes := range all {
		slices.SortStableFunc(sizes, func(a, b *candidate) int { return cmp.Compare(a.size, b.size) })
	}
	return all
}

// lineOf returns the index of a part's line, or -1.
func (all family) lineOf(c *candidate) int {
	return slices.IndexFunc(all, func(l line) bool { return l[0].sameLine(c) })
}

func (all family) hasSeries(series string) bool {
	return slices.ContainsFunc(all, func(l line) bool { return l[0].series == series })
}

// neighbours returns the next sizes down and up in a part's line, or nil.
func (all family) neighbours(of *candidate) (below, above *candidate) {
	at := all.lineOf(of)
	if at < 0 {
		return nil, nil
	}
	for _, c := range all[at] {
		if c.size > of.size {
			return below, c
		}
		if c.size < of.size && (below == nil || c.size > below.size) {
			below = c
		}
	}
	return below, nil
}

// offer returns the parts that a filter allows, the preferred first. A series
// that the rules do not list is offered only by name, or when it is current and
// no listed one has what was asked for.
func (p preference) offer(all family, f filter) []*candidate {
	listed := p.inOrder(all, f, func(c *candidate) bool {
		return f.series != "" || len(p.series) == 0 || slices.Contains(p.series, c.series)
	})
	if len(listed) > 0 {
		return listed
	}
	return p.inOrder(all, f, func(c *candidate) bool { return !c.part.Older })
}

// inOrder returns what a filter allows of the lines whose first part is wanted.
func (p preference) inOrder(all family, f filter, wanted func(*candidate) bool) []*candidate {
	lines := slices.DeleteFunc(slices.Clone(all), func(l line) bool { return !wanted(l[0]) })
	slices.SortFunc(lines, func(a, b line) int { return p.compare(a[0], b[0]) })
	return slices.DeleteFunc(slices.Concat(lines...), func(c *candidate) bool { return !f.allows(c) })
}
