package catalog

import (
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
	if end := r.malformedEnd(i); end > 0 {
		f.markMalformed(m, i, end)
		return true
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
	case r.isAssigned(r.next), r.isAbbreviation(r.next):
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
	isTimes := letters == "X" && r.order.Seal == "" && r.order.Carriages == 0 && r.at(next).isNumber()
	if isTimes || !a.attached() && !r.isMeant(letters) || !r.takeLetters(letters) {
		return r.takeStray()
	}
	r.next = next
	return true
}

// takeStray takes letters that are no option but stand where one does, such as
// the Z of "SS Z 1200". Order.Check then refuses them; left out, the code would
// pass as valid.
func (r *optionReader) takeStray() bool {
	o := &r.order
	if !r.isStray(r.next) {
		return false
	}
	text, next := r.at(r.next).text, r.next+1
	if digit := r.at(next); digit.gap == gapNone && len(digit.text) == 1 { // HIWIN's Z0
		text, next = text+digit.text, next+1
	}
	switch {
	case o.Length == 0 && o.Preload == "" && r.isStraySeal(r.next):
		o.Seal = strings.TrimSpace(o.Seal + " " + text)
	case o.Length == 0 && o.Preload == "" && (o.Seal != "" || len(r.at(r.next).text) == 1 && r.endsPhrase(next-1)):
		o.Preload = text
	case o.Length > 0 && o.Grade == "" && o.Rails == 0 && o.Carriages > 0:
		o.Grade = text
	default:
		return false
	}
	r.next = next
	return true
}

// isStray reports whether an atom is a capital or two that are not a word, a
// unit, the name of a figure or the start of another code.
func (r *optionReader) isStray(i int) bool {
	a, after := r.at(i), r.at(i+1)
	switch {
	case !a.isLetters(), a.gap == gapNone, !a.capitals, len(a.text) > 2, shortWords[a.text], a.text == "E", r.isAssigned(i):
		return false
	case after.isNumber() && (r.opens(a.text) || r.isQuantity(i+1) && !slices.Contains(gradeCodes, r.at(i+2).text)):
		return false
	}
	return !strings.HasPrefix(r.after(i), ":") && (len(a.text) == 1 || !quantityWords[a.text] && !r.opens(a.text))
}

// isStraySeal reports whether an atom is a doubled letter, as every seal is.
func (r *optionReader) isStraySeal(i int) bool {
	text := r.at(i).text
	return r.isStray(i) && len(text) == 2 && text[0] == text[1]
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
		case (o.Length > 0 || o.Seal != "") && o.Rails == 0 && cut(&o.Grade, gradeCodes):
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
		if value < 1 || a.gap != gapNone && !r.followsCount(next) {
			return false
		}
		r.order.Carriages, r.next = int(value), next
		return true
	}
	graded := r.order.Carriages > 0 && slices.Contains(gradeCodes, after.text)
	if value < shortestLength && !graded || value == 0 || !r.isLength(bare, next) {
		return false
	}
	r.order.Length, r.next = value, next+count(after.text == "MM" && after.isLetters())
	return true
}

// followsCount reports whether what stands at an atom shows the number before it
// to be the count of carriages: a seal, or a preload and a length.
func (r *optionReader) followsCount(i int) bool {
	a, after := r.at(i), r.at(i+1)
	if !a.isLetters() {
		return false
	}
	return len(a.text) >= 2 && isSeal(a.text[:2]) || r.isStraySeal(i) ||
		a.capitals && slices.Contains(preloadCodes, a.text) && after.isNumber() && len(after.text) > 2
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
