package markup

import (
	"regexp"
	"strings"
)

var (
	codeSpan = regexp.MustCompile("(?s)```(?:(?:ya?ml|csv|te?xt)?\n)?(.*?)```|`([^`\n]+)`")
	quote    = regexp.MustCompile(`(?m)^>(?:>>)? `)
	emoji    = regexp.MustCompile(`(^|\s)(?::[a-z0-9_+-]+:)+`)
)

// Stripper removes the formatting from what users type.
type Stripper struct {
	struck   *regexp.Regexp
	emphases []*regexp.Regexp
}

// NewStripper returns a Stripper for a platform that strikes text out between
// two of the first mark, and emphasises it between two of the others.
func NewStripper(strike string, emphases ...string) Stripper {
	s := Stripper{struck: between(strike)}
	for _, mark := range emphases {
		s.emphases = append(s.emphases, between(mark))
	}
	return s
}

// between matches marks only at the edges of words, so that 2*3*4 and
// speed_m_min are left alone.
func between(mark string) *regexp.Regexp {
	whole, one := regexp.QuoteMeta(mark), regexp.QuoteMeta(mark[:1])
	edge := `[^\s` + one + `]`
	return regexp.MustCompile(`(^|[\s(*_])` + whole + `(` + edge + `(?:[^\n]*?` + edge + `)??)` + whole + `($|[\s).,;:!?*_])`)
}

// Strip returns what the writer meant: code as it is, emphasised text without
// its marks, and nothing of what was struck out, which is a value withdrawn.
// Look-alikes are restored last, so that none is taken for formatting.
func (s Stripper) Strip(text string) string {
	var out strings.Builder
	at := 0
	for _, span := range codeSpan.FindAllStringSubmatchIndex(text, -1) {
		out.WriteString(s.prose(text[at:span[0]]))
		out.Write(codeSpan.ExpandString(nil, "$1$2", text, span))
		at = span[1]
	}
	out.WriteString(s.prose(text[at:]))
	return strings.TrimSpace(Restore(out.String()))
}

func (s Stripper) prose(text string) string {
	text = emoji.ReplaceAllString(quote.ReplaceAllString(text, ""), "$1")
	// Neighbours share the space between them, so one pass finds every other one.
	for range 2 {
		text = s.struck.ReplaceAllString(text, "$1$3")
		for _, emphasis := range s.emphases {
			text = emphasis.ReplaceAllString(text, "$1$2$3")
		}
	}
	return text
}
