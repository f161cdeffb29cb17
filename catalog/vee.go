package catalog

func addWheel(c *Catalog, r *row, p *Part) {
	w := &Wheel{
		Part: p, Radial: r.number("radial"), Axial: r.number("axial"), Static: r.number("static"),
		LifeConstant: r.number("life_constant"), Diameter: r.number("a"),
	}
	p.typed = w
	c.wheels = append(c.wheels, w)
}

func addTrack(c *Catalog, r *row, p *Part) {
	t := &Track{Part: p, Hardened: r.yes("hardened"), Drilled: r.yes("drilled"), MaxLength: r.number("max_length")}
	p.typed = t
	if w := c.Sized(FamilyWheel, p.Size).Wheel(); w != nil {
		w.Tracks = append(w.Tracks, t)
	}
}

func addWheelBushing(c *Catalog, _ *row, p *Part) {
	switch w := c.Sized(FamilyWheel, p.Size).Wheel(); {
	case w == nil:
	case p.Series == "BMX":
		w.Eccentric = p
	default:
		w.Concentric = p
	}
}

func addWheelLubricator(c *Catalog, r *row, p *Part) {
	for _, wheel := range c.referred(r, "wheels", FamilyWheel) {
		if p.Series == "TL" {
			wheel.Wheel().Oiler = p
		} else {
			wheel.Wheel().GreaseCover = p
		}
	}
}
