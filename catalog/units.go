package catalog

import "strings"

const newtonsPerKgf = 9.80665

// unit is a unit that a column may have.
type unit struct {
	symbol    string
	dimension string
	factor    float64 // to the unit of Column.Standard
	whole     bool    // figures in it never have three decimals, so "1.138" is 1138
	spellings []string
}

var units = []unit{
	{"mm", "length", 1, false, nil},
	{"µm", "clearance", 1, false, []string{"um", "μm"}},
	{"km", "distance", 1, false, nil},
	{"N", "force", 1, true, nil},
	{"kN", "force", 1000, false, nil},
	{"kgf", "force", newtonsPerKgf, true, nil},
	{"N·m", "moment", 1, false, nil},
	{"N·cm", "moment", 0.01, true, nil},
	{"kgf·m", "moment", newtonsPerKgf, true, nil},
	{"kgf·cm", "moment", newtonsPerKgf / 100, true, nil},
	{"kg", "mass", 1, false, nil},
	{"g", "mass", 0.001, true, nil},
	{"kg/m", "linear mass", 1, false, nil},
	{"kg·m²", "inertia", 1, false, []string{"kgm2"}},
	{"rpm", "speed", 1, true, nil},
	{"°", "angle", 1, false, []string{"º", "deg"}},
	{"N/µm", "stiffness", 1, true, []string{"n/um", "n/μm"}},
	{"N·m/rad", "torsional stiffness", 1, true, nil},
}

var unitsBySymbol = func() map[string]unit {
	bySymbol := make(map[string]unit, len(units))
	for _, u := range units {
		bySymbol[u.symbol] = u
	}
	return bySymbol
}()

var unitPunctuation = strings.NewReplacer("·", "", ".", "", "*", "", "•", "", " ", "", "-", "")

var unitsBySpelling = func() map[string]unit {
	bySpelling := make(map[string]unit)
	for _, u := range units {
		for _, spelling := range append(u.spellings, u.symbol) {
			bySpelling[foldUnit(spelling)] = u
		}
	}
	return bySpelling
}()

func foldUnit(text string) string { return strings.ToLower(unitPunctuation.Replace(text)) }

// readUnit reads a unit whatever its case and its mark for a product.
func readUnit(text string) (unit, bool) {
	u, ok := unitsBySpelling[foldUnit(text)]
	return u, ok
}
