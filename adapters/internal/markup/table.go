package markup

import (
	"cmp"
	"slices"
	"strings"

	"github.com/eixo-bot/eixo/conversations/reply"
)

const (
	// phoneColumns is how many monospaced characters a phone shows on a line.
	phoneColumns = 40
	// fewRows is the most rows in which repeating the headers costs little.
	fewRows = 5

	separator = " · "
)

func fitsPhone(table reply.Block) bool {
	return !slices.ContainsFunc(lines(table.Plain()), func(row string) bool { return Length(row) > phoneColumns })
}

// records writes a table as lines that may wrap. A long table of short values,
// such as parts side by side, gives its header once and keeps each value's place.
func records(table reply.Block) []line {
	var out []line
	if !isSideBySide(table) {
		for _, row := range table.Rows {
			out = append(out, record(row, table.Header))
		}
		return out
	}
	for _, row := range slices.Concat([][]string{table.Header}, table.Rows) {
		filled := slices.Clone(row)
		for i := 1; i < len(row); i++ {
			filled[i] = cmp.Or(OneLine(row[i]), "–")
		}
		out = append(out, record(filled, nil))
	}
	out[0] = line{bold: strings.TrimSpace(out[0].bold + " " + out[0].rest)}
	return out
}

func isSideBySide(table reply.Block) bool {
	return len(table.Header) > 1 && len(table.Rows) > fewRows && !slices.ContainsFunc(table.Rows, func(row []string) bool {
		return len(row) != len(table.Header) || Length(strings.Join(row[1:], separator)) > phoneColumns
	})
}

// record writes a row as its name and then its cells, each after its header.
func record(row, header []string) line {
	if len(row) == 0 {
		return line{}
	}
	var cells []string
	for i, cell := range row[1:] {
		if cell = OneLine(cell); cell == "" {
			continue
		}
		if i+1 < len(header) && OneLine(header[i+1]) != "" {
			cell = OneLine(header[i+1]) + ": " + cell
		}
		cells = append(cells, cell)
	}
	l := line{bold: OneLine(row[0]), rest: strings.Join(cells, separator)}
	switch {
	case l.bold == "" || l.rest == "":
	case len(header) == 0:
		l.bold += ":"
	default:
		l.rest = "· " + l.rest
	}
	return l
}
