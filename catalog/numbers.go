package catalog

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/eixo-bot/eixo/internal/tabular"
)

var (
	errNotNumber = errors.New("not a number")
	errAmbiguous = errors.New("could be thousands or decimals: write it without a thousands mark, or add a decimal digit")
)

// readNumber reads a cell with either decimal mark. Only a number such as
// "1.138" has two readings; the column's unit or else the file's own decimal
// mark, when it has just one, settles it.
func readNumber(text string, u unit, decimalMark byte) (float64, error) {
	text = strings.Replace(text, "−", "-", 1)
	if u.symbol != "" {
		text = strings.TrimSpace(strings.TrimSuffix(text, u.symbol))
	}
	// A spreadsheet writes a number that is too wide for its cell as 1,255E+02.
	if at := strings.IndexByte(text, 'E'); at > 0 && isDigit(text[at-1]) {
		if number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err == nil {
			return number, nil
		}
	}
	digits := strings.TrimLeft(text, "+-")
	if digits == "" || strings.Trim(digits, "0123456789., \u00a0") != "" {
		return 0, errNotNumber
	}
	if last := strings.LastIndexAny(text, ".,"); last >= 0 {
		mark := text[last]
		isDecimal := strings.IndexByte(text, mark) == last
		if hasTwoReadings(digits) {
			if !u.whole && decimalMark == 0 {
				return 0, errAmbiguous
			}
			isDecimal = !u.whole && mark == decimalMark
		}
		if isDecimal {
			return joinNumber(text[:last], text[last+1:])
		}
	}
	return joinNumber(text, "")
}

// joinNumber joins a whole part, which may be in groups of three, and a fraction.
func joinNumber(whole, fraction string) (float64, error) {
	if strings.ContainsAny(whole, "., \u00a0") {
		groups := strings.FieldsFunc(whole, func(r rune) bool { return strings.ContainsRune("., \u00a0", r) })
		for i, group := range groups {
			if i > 0 && len(group) != 3 {
				return 0, errNotNumber
			}
		}
		whole = strings.Join(groups, "")
	}
	if fraction != "" {
		whole += "." + fraction
	}
	number, err := strconv.ParseFloat(whole, 64)
	if err != nil {
		return 0, errNotNumber
	}
	return number, nil
}

func hasTwoReadings(digits string) bool {
	mark := strings.IndexAny(digits, ".,")
	return mark >= 1 && mark <= 3 && digits[0] != '0' && len(digits) == mark+4 && isDigits(digits[:mark]) && isDigits(digits[mark+1:])
}

// isPlainNumber reports whether a cell is a number as formatNumber writes it,
// with one reading, as nearly every cell is.
func isPlainNumber(text string) bool {
	whole, fraction, hasPoint := strings.Cut(text, ".")
	if !isDigits(whole) || len(whole) > 1 && whole[0] == '0' || len(text) > 15 {
		return false
	}
	return !hasPoint || isDigits(fraction) && len(fraction) != 3 && !strings.HasSuffix(fraction, "0")
}

// decimalMarkOf returns the decimal mark that a file's numbers show, or 0 when
// they show both, or none in a file that may be Brazilian.
func decimalMarkOf(rows []tabular.Row, separator rune) byte {
	var point, comma bool
	for _, row := range rows {
		for _, cell := range row.Cells {
			mark := max(strings.IndexByte(cell, '.'), strings.IndexByte(cell, ','))
			if mark > 0 && isDigits(cell[:mark]) && isDigits(cell[mark+1:]) && !hasTwoReadings(cell) {
				point, comma = point || cell[mark] == '.', comma || cell[mark] == ','
			}
		}
	}
	switch {
	case comma && !point:
		return ','
	case !comma && (point || separator == ','):
		return '.'
	}
	return 0
}

func isDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func formatNumber(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

// sameNumber allows for the rounding of a change of unit.
func sameNumber(a, b float64) bool {
	return math.Abs(a-b) <= 1e-9*max(1, math.Abs(a), math.Abs(b))
}
