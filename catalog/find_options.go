package catalog

import (
	"math"
	"slices"
	"strings"
)

// The options that can be written. Order.Check says whether a size has them.
var (
	sealCodes    = []string{"SS", "DD", "ZZ", "KK"}
	preloadCodes = []string{"FC", "FO", "F0", "F1", "N", "X", "Y"}
	gradeCodes   = []string{"SP", "UP", "N", "H", "P"}
	numerals     = []string{"I", "II", "III", "IV", "V", "VI", "VII", "VIII"}
)

func isSeal(text string) bool { return slices.Contains(sealCodes, text) }

// ordered returns the mention's order, which it starts if there is none.
func (m *Mention) ordered() *Order {
	if m.Order == nil {
		m.Order = &Order{Part: m.Part}
	}
	return m.Order
}

// optionReader reads a carriage's options in the catalogue's order:
//
//	carriages, seal, preload, SL, length, grade, rails, E, E′
//
// Any may be absent. The danger is to take a load for a length, or "x 4" for a
// preload, so a field that could be something else needs another beside it.
type optionReader struct {
	*finder
	order Order
	next  int // the first atom not read
}

// readOptions reads the options of the carriage in a mention: first the letters
// glued to its model, then the atoms from one on. It reports false when the
// word does not end where the options do.
func (f *finder) readOptions(m *Mention, glued string, i int) bool {
	r := optionReader{finder: f, order: Order{Part: m.Part}, next: i}
	if glued != "" && !r.takeLetters(glued) {
		return false
	}
	for r.step() {
	}
	if a := f.at(r.next); a.gap == gapNone && a.text != "X" {
		return false
	}
	if r.order != (Order{Part: m.Part}) {
		m.Order, m.End = &r.order, f.at(r.next-1).end
	}
	return true
}

func (r *optionReader) step() bool {
	a := r.at(r.next)
	switch {
	case a.isNumber():
		return r.takeNumber()
	case !a.isLetters():
		return false
	case r.order.Length > 0 && (a.text == "E" || a.text == "EE"):
		return r.takeEnds()
	case r.isAssigned(r.next):
		return false
	case a.text == "R" && r.order.Length == 0 && r.at(r.next+1).isNumber() && len(r.at(r.next+1).text) > 2:
		// MSA and MSB codes mark the rail: MSA25E2SSF0+R1200.
		r.order.Length, r.next = r.number(r.next + 1)
		return true
	}
	letters, next := a.text, r.next+1
	if digit := r.at(next); strings.HasSuffix(letters, "F") && digit.gap == gapNone && len(digit.text) == 1 {
		letters, next = letters+digit.text, next+1
	}
	if !a.attached() && !r.isMeant(letters) || letters == "X" && r.order.Seal == "" && r.at(next).isNumber() && r.order.Carriages == 0 {
		return false
	}
	if !r.takeLetters(letters) {
		return false
	}
	r.next = next
	return true
}

// isMeant reports whether letters set apart by a space are options, not a word.
func (r *optionReader) isMeant(letters string) bool {
	a := r.at(r.next)
	switch {
	case r.order.Length > 0 && letters != "SL" && !isSeal(letters):
		return a.capitals || !r.hasCapitals() && (r.order.Carriages > 0 || len(letters) > 1)
	case len(letters) > 1:
		return isSeal(letters[:2]) || slices.Contains(preloadCodes, letters) && letters != "FC" || letters == "SL" ||
			letters == "FC" && (r.order.Seal != "" || r.endsPhrase(r.next))
	case r.order.Seal != "":
		return a.capitals || !r.hasCapitals() && (letters != "X" || r.order.Carriages > 0 || !r.at(r.next+1).isNumber())
	}
	return (a.capitals || !r.hasCapitals() && r.endsPhrase(r.next)) && (r.order.Carriages > 0 || !r.at(r.next+1).isNumber())
}

// hasCapitals reports whether the code's last letters were in capitals.
func (r *optionReader) hasCapitals() bool {
	i := r.next - 1
	for r.at(i).digits || r.at(i).text == "MM" {
		i--
	}
	return r.at(i).capitals
}

// takeLetters takes a run such as "SSNSL" or "HII", wholly or not at all.
func (r *optionReader) takeLetters(letters string) bool {
	o := r.order
	cut := func(field *string, codes []string) bool {
		at := slices.IndexFunc(codes, func(code string) bool { return strings.HasPrefix(letters, code) })
		if *field != "" || at < 0 {
			return false
		}
		*field, letters = codes[at], letters[len(codes[at]):]
		return true
	}
	for letters != "" {
		switch rails := slices.Index(numerals, letters) + 1; {
		case !o.Lubricator && strings.HasPrefix(letters, "SL"):
			o.Lubricator, letters = true, letters[2:]
		case cut(&o.Seal, sealCodes):
		case o.Length == 0 && cut(&o.Preload, preloadCodes):
		case o.Length > 0 && o.Rails == 0 && cut(&o.Grade, gradeCodes):
		case o.Length > 0 && o.Rails == 0 && rails > 0:
			o.Rails, letters = rails, ""
		default:
			return false
		}
	}
	if o.Preload == "F0" {
		o.Preload = "FO"
	}
	r.order = o
	return true
}

func (r *optionReader) takeNumber() bool {
	if r.order.Length > 0 {
		return r.takeEnds()
	}
	a := r.at(r.next)
	value, next := r.number(r.next)
	after := r.at(next)
	bare := r.order == Order{Part: r.order.Part}
	if bare && len(a.text) <= 2 && next == r.next+1 {
		leadsOn := after.isLetters() && len(after.text) >= 2 && isSeal(after.text[:2]) ||
			after.isLetters() && after.capitals && slices.Contains(preloadCodes, after.text) && len(r.at(next+1).text) > 2 && r.at(next+1).isNumber()
		if value < 1 || !leadsOn && a.gap != gapNone {
			return false
		}
		r.order.Carriages, r.next = int(value), next
		return true
	}
	if value < shortestLength || !r.isLength(bare, next) {
		return false
	}
	r.order.Length, r.next = value, next+count(after.text == "MM" && after.isLetters())
	return true
}

// isLength reports whether the number that ends before an atom is the rail's
// length. "1200 N" and "1200 H" are a length and a grade only in an assembly.
func (r *optionReader) isLength(bare bool, next int) bool {
	after := r.at(next)
	isGrade := after.isLetters() && slices.Contains(gradeCodes, after.text)
	switch {
	case r.at(r.next).attached() && (isGrade || after.text == "MM" || !r.isQuantity(r.next)):
		return true
	case bare:
		return false
	case isGrade && slices.Contains(numerals, r.at(next+1).text):
		return true
	case isGrade && after.text != "N" && after.text != "H", !r.isQuantity(r.next):
		return true
	case isGrade:
		return r.order.Carriages > 0 && after.capitals == r.hasCapitals() && !r.isDescribed(next)
	}
	return after.text == "MM" && !r.isDescribed(next)
}

func (r *optionReader) takeEnds() bool {
	if r.order.FirstEnd > 0 {
		return false
	}
	var next int
	r.order.FirstEnd, r.order.LastEnd, next = r.readEnds(r.next)
	moved := next > r.next
	r.next = next
	return moved
}

// readEnds reads "30 30", "30/30", "E30 E'30" or "E=30 E'=30" after a length.
// It takes both or neither.
func (f *finder) readEnds(i int) (first, last float64, next int) {
	var ends [2]float64
	next = i
	for n := range ends {
		if f.at(next).text == "E" && f.at(next).isLetters() {
			next++
			f.joinAssignment(next)
		}
		if !f.at(next).isNumber() {
			return 0, 0, i
		}
		start := next
		ends[n], next = f.number(next)
		if unit := f.at(next); unit.text == "MM" && unit.isLetters() {
			next++
		} else if f.isQuantity(start) && (n == 0 || !f.at(start).attached() && !slices.Contains(gradeCodes, unit.text)) {
			return 0, 0, i
		}
	}
	return ends[0], ends[1], next
}

// joinAssignment lets the atoms go on past the "=" that broke them at one.
func (f *finder) joinAssignment(i int) {
	if f.at(i).gap != gapBreak || i >= len(f.atoms) {
		return
	}
	from := f.at(i - 1).end
	rest := f.text[from:min(len(f.text), from+maxGapBytes)]
	if value := strings.TrimLeft(rest, " ='’′"); value != "" && isDigit(value[0]) {
		f.atoms[i] = f.readAtom(from+len(rest)-len(value), gapSpace)
	}
}

// shortestLength, in mm, tells a length from the quantity in "TS3 x 4".
const shortestLength = 20

// isDescribed reports whether words after a unit say that the number is
// something else, as in "800 mm de curso".
func (f *finder) isDescribed(unit int) bool {
	word := f.at(unit + 1)
	if word.text == "DE" || word.text == "OF" {
		word = f.at(unit + 2)
		return word.isLetters() && !lengthWords[word.text]
	}
	return word.isLetters() && otherLengths[word.text] || strings.HasPrefix(f.after(unit), "/") && quantityWords[word.text]
}

var (
	lengthWords  = wordSet("X L DE COM OF WITH COMPRIMENTO LENGTH")
	otherLengths = wordSet("CURSO STROKE TRAVEL VÃO VAO SPAN ENTRE BETWEEN APART POR PER LOAD LIFE")
)

// readLength reads the length after a rail, track or shaft: "x 2000", "-200",
// "de 1,5 m". It returns 0 when none is there.
func (f *finder) readLength(i int) (length float64, next int) {
	at, worded := i, false
	for ; f.at(at).isLetters() && lengthWords[f.at(at).text] && at < i+3; at++ {
		worded = len(f.at(at).text) > 1
		f.joinAssignment(at + 1)
	}
	if !f.at(at).isNumber() {
		return 0, i
	}
	length, next = f.number(at)
	unit := f.at(next)
	if scale := millimetresPer[unit.text]; scale > 0 && unit.isLetters() {
		if f.isDescribed(next) {
			return 0, i
		}
		if scale > 1 && next == at+2 && len(f.at(at+1).text) == 3 { // "6,096 m" has decimals
			length /= 1000
		}
		return math.Round(length*scale*100) / 100, next + 1
	}
	apart := at == i && !f.at(at).attached()
	if worded || f.isQuantity(at) || length < shortestLength || apart && length < 5*shortestLength {
		return 0, i
	}
	return length, next
}

var millimetresPer = map[string]float64{"MM": 1, "CM": 10, "M": 1000, "METRO": 1000, "METROS": 1000, "METERS": 1000, "METRES": 1000}

// readRailOptions reads the length, and for a rail the end distances, that may
// follow the part in a mention.
func (f *finder) readRailOptions(m *Mention, i int) {
	length, next := f.readLength(i)
	if length == 0 {
		return
	}
	o := m.ordered()
	if o.Length = length; m.Family == FamilyRail {
		o.FirstEnd, o.LastEnd, next = f.readEnds(next)
	}
	m.End = f.at(next - 1).end
}
