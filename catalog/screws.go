package catalog

import (
	"slices"
	"strconv"
	"strings"
)

func addNut(c *Catalog, r *row, p *Part) {
	n := &Nut{
		Part: p, Diameter: r.number("diameter"), Lead: r.number("lead"), Root: r.number("dr"), Ball: r.number("ball"),
		Dynamic: r.number("dynamic"), Static: r.number("static"),
		Length: r.number("length"), BodyDiameter: r.number("body"), FlangeDiameter: r.number("flange"),
		BoltCircle: r.number("bolt_circle"), BoltHole: r.number("bolt_hole"),
		LeftHand: r.choice("left_hand", "", "yes", "no") == "yes",
		Screw:    first(c.referred(r, "screw", FamilyScrewShaft)),
	}
	if n.Root >= n.Diameter && n.Diameter > 0 {
		r.fail("dr", "must be less than the diameter")
	}
	p.typed = n
	c.nuts = append(c.nuts, n)
}

func addScrewShaft(_ *Catalog, r *row, _ *Part) {
	for _, key := range []string{"diameter", "lead", "dr"} {
		r.number(key)
	}
}

func addAxialPlay(c *Catalog, r *row, _ *Part) {
	c.axialPlays = append(c.axialPlays, AxialPlay{r.number("min_diameter"), r.number("max_diameter"), r.number("play"), sourceOf(r)})
}

func addCoupling(c *Catalog, r *row, p *Part) {
	coupling := &Coupling{
		Part: p, MinBore: r.number("min_bore"), MaxBore: r.number("max_bore"), Diameter: r.number("d"), Length: r.number("l"),
		RatedTorque: r.number("rated_torque"), MaxTorque: r.number("max_torque"), MaxRPM: r.number("max_speed"),
	}
	if coupling.MinBore > coupling.MaxBore {
		r.fail("min_bore", "must not exceed max_bore")
	}
	p.typed = coupling
	c.couplings = append(c.couplings, coupling)
}

// starredLead is the lead, in mm, that an asterisk in the machining tables
// stands for.
const starredLead = 5

// screwFit is one entry of a support's "screws" cell, such as "*20 / 25".
type screwFit struct {
	diameter float64
	starred  bool
}

func addSupport(c *Catalog, r *row, p *Part) {
	// BK, FK and WBK are fixed ends; BF and FF floating ones.
	s := &Support{
		Part: p, Fixed: strings.HasSuffix(p.Series, "K"), Flange: !strings.HasPrefix(p.Series, "B"),
		Bore: r.number("end_d"), Length: r.number("l"), End: r.optional("end_e"),
	}
	if s.Fixed {
		s.Drive = r.optional("end_b")
	}
	for _, item := range r.list("screws") {
		diameter, err := strconv.ParseFloat(strings.Trim(item, "* "), 64)
		if err != nil {
			r.fail("screws", "%q is not a diameter; write them as in *20 / 25", item)
		}
		s.fits = append(s.fits, screwFit{diameter, strings.Contains(item, "*")})
	}
	p.typed = s
	c.supports = append(c.supports, s)
}

// MachinedEnds returns what a screw's machined ends add to the span between its
// supports, in mm: both seats and the drive journal. A free far end is nil.
func MachinedEnds(driven, far *Support) float64 {
	if driven == nil {
		return 0
	}
	journal, _ := driven.Column("end_F")
	length := journal.Number + driven.End.value
	if far != nil {
		length += far.End.value
	}
	return length
}

// SupportsFor returns the supports of a screw. One that the tables mark for its
// lead comes before one for any lead, and a floating support is of its fixed
// support's size where it can be. It reports false when the tables give no BK
// and BF, as for Ø63 and Ø80; the note "supports_missing" says so.
func (c *Catalog) SupportsFor(diameter, lead float64) (Supports, bool) {
	var marked, general []*Support
	for _, s := range c.supports {
		switch {
		case lead == starredLead && slices.Contains(s.fits, screwFit{diameter, true}):
			marked = append(marked, s)
		case slices.Contains(s.fits, screwFit{diameter, false}):
			general = append(general, s)
		}
	}
	fitting := slices.Concat(marked, general)
	take := func(fixed, flange bool, partner *Support) *Support {
		suits := func(s *Support) bool { return s.Fixed == fixed && s.Flange == flange }
		at := slices.IndexFunc(fitting, func(s *Support) bool { return suits(s) && partner != nil && s.Size == partner.Size })
		if at < 0 {
			if at = slices.IndexFunc(fitting, suits); at < 0 {
				return nil
			}
		}
		taken := fitting[at]
		fitting = slices.Delete(fitting, at, at+1)
		return taken
	}
	set := Supports{Fixed: take(true, false, nil), FixedFlange: take(true, true, nil)}
	set.Floating, set.FloatingFlange = take(false, false, set.Fixed), take(false, true, set.FixedFlange)
	set.Others = fitting
	return set, set.Fixed != nil && set.Floating != nil
}
