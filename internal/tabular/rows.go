package tabular

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// separators are tried in this order, which settles a tie: a file with as many
// commas as semicolons on each line has decimal commas.
const separators = "\t;|,"

// sampleRows is how many rows decide the separator.
const sampleRows = 100

// Row is a row that has something in it.
type Row struct {
	Line  int      // where it starts in the file, from 1
	Cells []string // without quotes or surrounding spaces
}

// Separator returns the character that splits decoded text into cells: tab,
// semicolon, bar or comma. It obeys a first line such as "sep=;", and returns 0
// for text with a single column.
func Separator(text string) rune {
	if declared, _, ok := cutDeclaration(text); ok {
		return declared
	}
	text = text[:min(len(text), 64<<10)]
	best, bestScore, bestWidth := rune(0), 0, 0
	for _, separator := range separators {
		score, width := agreement(text, separator)
		if separator == ',' && width <= bestWidth+1 {
			// These could all be decimal commas, with one more in a title.
			score -= 2
		}
		if score > bestScore {
			best, bestScore, bestWidth = separator, score, width
		}
	}
	return best
}

// agreement counts the rows that the separator splits, twice for those of the
// commonest width, which it also returns. A split inside quotes is none.
func agreement(text string, separator rune) (score, commonest int) {
	rowsOfWidth := make(map[int]int)
	rows := 0
	for row := range Rows(text, separator) {
		torn := slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.HasPrefix(cell, `"`) })
		if width := len(row.Cells); width > 1 && !torn {
			score++
			if rowsOfWidth[width]++; rowsOfWidth[width] > rowsOfWidth[commonest] {
				commonest = width
			}
		}
		if rows++; rows == sampleRows {
			break
		}
	}
	return score + rowsOfWidth[commonest], commonest
}

// cutDeclaration removes the line by which Excel is told the separator.
func cutDeclaration(text string) (separator rune, rest string, ok bool) {
	first, rest, _ := strings.Cut(text, "\n")
	first = strings.Trim(first, `"`)
	if len(first) != len("sep=;") || !strings.EqualFold(first[:4], "sep=") || first[4] >= utf8.RuneSelf {
		return 0, text, false
	}
	return rune(first[4]), rest, true
}

// Rows yields the rows of decoded text that are not empty. A separator of 0
// gives one cell a row.
//
// It never fails. encoding/csv either rejects a stray quote (an inch mark, say)
// or lets it swallow the rows below; here a quote that does not close a whole
// cell is ordinary text.
func Rows(text string, separator rune) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		s := scanner{rest: text, line: 1, ends: "\n"}
		if separator != 0 {
			s.ends += string(separator)
		}
		if _, rest, ok := cutDeclaration(text); ok {
			s.rest, s.line = rest, 2
		}
		for width := 1; s.rest != ""; {
			row := Row{Line: s.line, Cells: make([]string, 0, width)}
			filled := false
			for more := true; more; {
				var cell string
				cell, more = s.cell()
				filled = filled || cell != ""
				row.Cells = append(row.Cells, cell)
			}
			width = len(row.Cells)
			if filled && !yield(row) {
				return
			}
		}
	}
}

type scanner struct {
	rest string
	line int
	ends string // the characters that end a cell
}

// cell reads one cell and says whether its row has more.
func (s *scanner) cell() (cell string, more bool) {
	cell, size, ok := s.quoted()
	if ok {
		s.line += strings.Count(cell, "\n")
	} else {
		if size = strings.IndexAny(s.rest, s.ends); size < 0 {
			size = len(s.rest)
		}
		cell = s.rest[:size]
	}
	end, width := utf8.DecodeRuneInString(s.rest[size:])
	s.rest = s.rest[size+width:]
	if end == '\n' {
		s.line++
	}
	return strings.TrimSpace(cell), width > 0 && end != '\n'
}

// quoted reads a cell that is wholly in quotes, and returns its size in the text.
func (s *scanner) quoted() (cell string, size int, ok bool) {
	body, ok := strings.CutPrefix(strings.TrimLeft(s.rest, " "), `"`)
	if !ok {
		return "", 0, false
	}
	for at := 0; ; at += 2 {
		next := strings.IndexByte(body[at:], '"')
		if next < 0 {
			return "", 0, false
		}
		if at += next; strings.HasPrefix(body[at:], `""`) {
			continue
		}
		after := strings.TrimLeft(body[at+1:], " ")
		if end, width := utf8.DecodeRuneInString(after); width > 0 && !strings.ContainsRune(s.ends, end) {
			return "", 0, false
		}
		return strings.ReplaceAll(body[:at], `""`, `"`), len(s.rest) - len(after), true
	}
}
