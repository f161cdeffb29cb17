package wording

import (
	"fmt"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n/template"
)

type arguments struct {
	printer Printer
	pairs   []any
}

func (a arguments) get(name string) (string, bool) {
	for i := 0; i+1 < len(a.pairs); i += 2 {
		if a.pairs[i] != name {
			continue
		}
		switch v := a.pairs[i+1].(type) {
		case string:
			return v, true
		case float64:
			return a.printer.Number(v), true
		case int:
			return a.printer.Number(float64(v)), true
		default:
			return fmt.Sprint(v), true
		}
	}
	return "", false
}

// braces is the {name} syntax. It is easier on translators than text/template
// and several times as fast, and an argument is never expanded again.
type braces struct{}

func (braces) Cacheable() bool { return true }

func (braces) Parse(source, _, _ string) (template.ParsedTemplate, error) {
	return bracesTemplate(source), nil
}

type bracesTemplate string

func (t bracesTemplate) Execute(data any) (string, error) {
	args, _ := data.(arguments)
	return expand(string(t), args)
}

func expand(rest string, args arguments) (string, error) {
	if !strings.Contains(rest, "{") {
		return rest, nil
	}
	var out strings.Builder
	out.Grow(len(rest) + 32)
	for {
		before, after, found := strings.Cut(rest, "{")
		out.WriteString(before)
		if !found {
			return out.String(), nil
		}
		var name string
		name, rest, _ = strings.Cut(after, "}")
		value, ok := args.get(name)
		if !ok {
			return "", fmt.Errorf("no argument {%s}", name)
		}
		out.WriteString(value)
	}
}
