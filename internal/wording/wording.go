// Package wording turns message keys and numbers into the user's language.
//
// A package that speaks to users embeds its own messages/ folder, with one
// file for each area and language (guide.pt-BR.yaml, guide.en.yaml). Keys are
// flat, and {name} in a message stands for an argument.
package wording

import (
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/language"
)

// The languages that the bot speaks.
const (
	Portuguese = "pt-BR"
	English    = "en"
)

// Languages lists the languages, the default first.
var Languages = []string{Portuguese, English}

// Match returns the bot's language for a locale such as "en-US" or "pt", or ""
// when it does not speak it.
func Match(locale string) string {
	base, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(locale), "_", "-"), "-")
	for _, lang := range Languages {
		if own, _, _ := strings.Cut(lang, "-"); own == base {
			return lang
		}
	}
	return ""
}

// Book is one package's messages in every language.
type Book struct {
	localizers func() map[string]*i18n.Localizer
}

// NewBook returns the book of the files messages/*.yaml, which it reads on
// first use. They are embedded and tested, so a broken one panics.
func NewBook(files fs.FS) *Book {
	return &Book{localizers: sync.OnceValue(func() map[string]*i18n.Localizer {
		bundle := i18n.NewBundle(language.BrazilianPortuguese)
		bundle.RegisterUnmarshalFunc("yaml", yaml.Unmarshal)
		paths, err := fs.Glob(files, "messages/*.yaml")
		if err != nil {
			panic(err)
		}
		for _, path := range paths {
			if _, err := bundle.LoadMessageFileFS(files, path); err != nil {
				panic(fmt.Errorf("%s: %w", path, err))
			}
		}
		localizers := make(map[string]*i18n.Localizer)
		for _, lang := range Languages {
			localizers[lang] = i18n.NewLocalizer(bundle, lang)
		}
		return localizers
	})}
}

// In returns the book's printer for a language, or for Portuguese when the
// language is not one of Languages.
func (b *Book) In(lang string) Printer {
	localizer, ok := b.localizers()[lang]
	if !ok {
		return b.In(Portuguese)
	}
	return Printer{Lang: lang, localizer: localizer}
}

// Printer words messages and numbers in one language.
type Printer struct {
	Lang      string
	localizer *i18n.Localizer
}

// T returns the message with this key. The arguments come in pairs of name and
// value; a float64 or an int is written as Number writes it. An unknown key
// panics, since keys are written in the code.
func (p Printer) T(key string, pairs ...any) string { return p.must(key, nil, pairs) }

// Plural is T for a message that has "one" and "other" forms. The count is
// also the argument {n}.
func (p Printer) Plural(key string, n int, pairs ...any) string {
	return p.must(key, n, append([]any{"n", n}, pairs...))
}

// Try is T for a key that may be absent.
func (p Printer) Try(key string, pairs ...any) (string, bool) {
	text, err := p.localize(key, nil, pairs)
	return text, err == nil
}

func (p Printer) must(key string, count any, pairs []any) string {
	text, err := p.localize(key, count, pairs)
	if err != nil {
		panic(fmt.Errorf("message %s: %w", key, err))
	}
	return text
}

func (p Printer) localize(key string, count any, pairs []any) (string, error) {
	return p.localizer.Localize(&i18n.LocalizeConfig{
		MessageID: key, PluralCount: count, TemplateParser: braces{}, TemplateData: arguments{p, pairs},
	})
}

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
	rest := string(t)
	if !strings.Contains(rest, "{") {
		return rest, nil
	}
	args, _ := data.(arguments)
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
