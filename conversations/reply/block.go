package reply

import (
	"strings"
	"unicode/utf8"
)

// Kind says how a Block is shown.
type Kind string

// The kinds of block. The first three are verdicts, which open a reply.
const (
	Pass      Kind = "pass"      // Text: good news
	Fail      Kind = "fail"      // Text: it does not pass, or cannot be done
	Question  Kind = "question"  // Text: what the bot needs to know
	Heading   Kind = "heading"   // Text
	Paragraph Kind = "paragraph" // Text
	Caution   Kind = "caution"   // Text: a warning
	Note      Kind = "note"      // Text: small print
	Verbatim  Kind = "verbatim"  // Text: to be copied as it is
	List      Kind = "list"      // Items
	Facts     Kind = "facts"     // Rows of a label and a value
	Table     Kind = "table"     // Rows, under an optional Header
)

// Block is one piece of a reply's body.
type Block struct {
	Kind   Kind       `json:"kind"`
	Text   string     `json:"text,omitempty"`
	Items  []string   `json:"items,omitempty"`
	Header []string   `json:"header,omitempty"`
	Rows   [][]string `json:"rows,omitempty"`
}

// Plain returns the block as plain text, with a table's columns aligned.
func (b Block) Plain() string {
	switch b.Kind {
	case Pass:
		return "✔ " + b.Text
	case Fail:
		return "✘ " + b.Text
	case Caution:
		return "⚠ " + b.Text
	case List:
		return "• " + strings.Join(b.Items, "\n• ")
	case Facts:
		lines := make([]string, len(b.Rows))
		for i, row := range b.Rows {
			lines[i] = strings.Join(row, ": ")
		}
		return strings.Join(lines, "\n")
	case Table:
		if len(b.Header) == 0 {
			return aligned(b.Rows)
		}
		return aligned(append([][]string{b.Header}, b.Rows...))
	default:
		return b.Text
	}
}

// Plain returns a body as plain text.
func Plain(body []Block) string {
	var out strings.Builder
	for i, b := range body {
		if i > 0 {
			out.WriteByte('\n')
			if startsGroup(body[i-1].Kind, b.Kind) {
				out.WriteByte('\n')
			}
		}
		out.WriteString(b.Plain())
	}
	return out.String()
}

func startsGroup(before, kind Kind) bool {
	switch {
	case before == Heading, kind == List:
		return false
	case kind == Paragraph:
		return before != Pass && before != Fail && before != Question && before != Paragraph
	case kind == Note, kind == Caution:
		return before != kind
	default:
		return true
	}
}

func aligned(rows [][]string) string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	lines := make([]string, len(rows))
	for r, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			line.WriteString(cell)
			line.WriteString(strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell)+2))
		}
		lines[r] = strings.TrimRight(line.String(), " ")
	}
	return strings.Join(lines, "\n")
}
