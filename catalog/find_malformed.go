package catalog

import (
	"regexp"
	"slices"
	"strings"
)

var romanNumeral = regexp.MustCompile(`^[IVX]{2,4}$`)

// malformedEnd returns the atom after an assembly's code whose fields, from one
// atom on, were not all read or have a minus sign. It returns 0 for any other
// code. Read in part, such a code would pass as valid, or its "1200 N" as a load.
func (r *optionReader) malformedEnd(from int) int {
	const fewestFields = 4
	end, fields, marked, faulty := 0, 0, false, false
	for i, n := from, 1; r.isField(i); n++ {
		a, next := r.at(i), i+1
		if a.digits {
			var value float64
			value, next = r.number(i)
			isOwn := value == r.order.Length || value == float64(r.order.Carriages)
			if i < r.next && isOwn && r.isNegative(i) || i >= r.next && value == 0 && a.gap != gapNone {
				end, fields, faulty = next, n, true
			}
		} else if a.text != "X" || isSeal(r.at(i-1).text) { // else it is the "times" of a quantity
			isUnit := (a.text == "N" || a.text == "H" || a.text == "MM") && r.at(i-1).digits && len(r.at(i-1).text) > 2
			end, fields, faulty = next, n, faulty || i >= r.next && !isUnit
			marked = marked || isSeal(a.text) || romanNumeral.MatchString(a.text) || n > fewestFields && r.at(from).digits
		}
		i = next
	}
	if !faulty || !marked || fields < fewestFields {
		return 0
	}
	return max(end, r.next)
}

// isField reports whether an atom may be a field of an assembly's code, right or wrong.
func (r *optionReader) isField(i int) bool {
	a := r.at(i)
	switch {
	case i < r.next:
		return true
	case a.isNumber():
		_, next := r.number(i)
		return !r.isQuantity(i) || slices.Contains(gradeCodes, r.at(next).text)
	case !a.isLetters(), r.isAssigned(i), r.isAbbreviation(i):
		return false
	case isSeal(a.text), romanNumeral.MatchString(a.text), slices.Contains(preloadCodes, a.text) && a.text != "FC", slices.Contains(gradeCodes, a.text):
		return true
	}
	// Other letters are a field only between two that are.
	after := r.at(i + 1)
	return a.capitals && len(a.text) <= 3 && a.text != "E" && !shortWords[a.text] && !quantityWords[a.text] && !r.opens(a.text) &&
		after.isLetters() && (slices.Contains(preloadCodes, after.text) || romanNumeral.MatchString(after.text))
}

// isNegative reports a number with a minus sign: a space before it and none after.
func (c *cursor) isNegative(i int) bool {
	gap := c.gapText(i)
	return strings.HasSuffix(gap, " -") || strings.HasSuffix(gap, "−")
}

// markMalformed makes the atoms from one up to another the mention's order, which Check refuses.
func (f *finder) markMalformed(m *Mention, from, to int) {
	m.End = f.at(to - 1).end
	m.Order = &Order{Part: m.Part, malformed: f.text[f.at(from-1).end:m.End]}
}
