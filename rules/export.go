package rules

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/eixo-bot/eixo/internal/wording"
	"github.com/eixo-bot/eixo/rules/internal/formula"
)

// Export returns a rules file that holds every table, with comments in this
// language. Parse gives the same version back.
func (s *Set) Export(lang string) string {
	p := messages.In(lang)
	var out strings.Builder
	comment(&out, "", p.T("export_head")+"\n\n"+listVariables(p))
	out.WriteString("\ntables:\n")
	for _, t := range s.Tables() {
		d := s.byName[t.Name].declaration
		about := t.About.In(lang) + "."
		if d.words != nil {
			about += "\n" + p.T("export_gives", "words", strings.Join(d.words, ", "))
		}
		if len(d.extra) > 0 {
			var names []string
			for _, name := range slices.Sorted(maps.Keys(d.extra)) {
				names = append(names, withWords(d.extra[name]))
			}
			about += "\n" + p.T("export_reads", "names", strings.Join(names, ", "))
		}
		out.WriteString("\n")
		comment(&out, "  ", about)
		s.writeTable(&out, t)
	}
	s.writeExamples(&out)
	return out.String()
}

// Source returns a rules file that holds the examples and only the tables that
// are not the default ones, so that the others follow later defaults. The
// edited tables are written in place of the set's own, unchecked.
func (s *Set) Source(edited ...Table) string {
	var tables strings.Builder
	for _, t := range s.Tables() {
		if i := slices.IndexFunc(edited, func(e Table) bool { return e.Name == t.Name }); i >= 0 {
			s.writeTable(&tables, edited[i])
		} else if t.Changed {
			s.writeTable(&tables, t)
		}
	}
	var out strings.Builder
	if tables.Len() == 0 {
		out.WriteString("tables: {}\n")
	} else {
		out.WriteString("tables:\n" + tables.String())
	}
	s.writeExamples(&out)
	return out.String()
}

// laterOfMany matches the slots that only repeat those of the first mass or step.
var laterOfMany = regexp.MustCompile(`^(mass|step)[2-9]`)

func listVariables(p wording.Printer) string {
	var numbers, words []string
	for _, name := range new(declaration).Names() {
		switch v := common()[name]; {
		case v.Kind == formula.Word:
			words = append(words, withWords(v))
		case !laterOfMany.MatchString(name):
			numbers = append(numbers, name)
		}
	}
	return p.T("export_numbers") + "\n" + strings.Join(numbers, ", ") + "\n\n" + p.T("export_words") + "\n" + strings.Join(words, "\n")
}

func withWords(v formula.Variable) string {
	if v.Words == nil {
		return v.Name
	}
	return v.Name + " (" + strings.Join(v.Words, ", ") + ")"
}

const commentWidth = 100

func comment(out *strings.Builder, indent, text string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		line := indent + "#"
		for word := range strings.FieldsSeq(paragraph) {
			if len(line)+len(word) >= commentWidth {
				out.WriteString(line + "\n")
				line = indent + "#  "
			}
			line += " " + word
		}
		out.WriteString(line + "\n")
	}
}

// writtenRow is a Row in the form that a file gives it.
type writtenRow struct {
	When  string     `yaml:"when"`
	Range []float64  `yaml:"range,omitempty,flow"`
	Use   *yaml.Node `yaml:"use,omitempty"`
	Note  any        `yaml:"note,omitempty"`
}

func (s *Set) writeTable(out *strings.Builder, t Table) {
	rows := make([]writtenRow, len(t.Rows))
	for i, r := range t.Rows {
		rows[i] = writtenRow{When: r.When, Range: r.Range}
		if r.Use != "" {
			rows[i].Use = useNode(r.Use, s.byName[t.Name].gives == givesList)
		}
		if text, single := r.Note[""]; single {
			rows[i].Note = text
		} else if len(r.Note) > 0 {
			rows[i].Note = r.Note
		}
	}
	writeYAML(out, "  ", map[string][]writtenRow{t.Name: rows})
}

func useNode(use string, isList bool) *yaml.Node {
	if !isList || use == refuse {
		return &yaml.Node{Kind: yaml.ScalarNode, Value: use}
	}
	list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for word := range strings.SplitSeq(strings.Trim(use, "[]"), ",") {
		list.Content = append(list.Content, useNode(strings.TrimSpace(word), false))
	}
	return list
}

func (s *Set) writeExamples(out *strings.Builder) {
	if len(s.examples) > 0 {
		out.WriteString("\n")
		writeYAML(out, "", map[string][]example{"examples": s.examples})
	}
}

func writeYAML(out *strings.Builder, indent string, value any) {
	var text strings.Builder
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	if err := encoder.Encode(value); err != nil {
		panic(err) // only text and numbers are encoded, and into memory
	}
	for line := range strings.Lines(text.String()) {
		out.WriteString(indent + line)
	}
}
