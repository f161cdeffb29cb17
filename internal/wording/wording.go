// Package wording turns message keys and numbers into the user's language.
//
// A package that speaks to users embeds its own messages/ folder, with one
// file for each area and language (guide.pt-BR.yaml, guide.en.yaml). Keys are
// flat, and {name} in a message stands for an argument.
package wording

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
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
	printers func() map[string]Printer
}

// NewBook returns the book of the files messages/*.yaml, which it reads on
// first use. They are embedded and tested, so a broken one panics.
func NewBook(files fs.FS) *Book {
	return &Book{printers: sync.OnceValue(func() map[string]Printer {
		printers, err := load(files)
		if err != nil {
			panic(err)
		}
		return printers
	})}
}

// In returns the book's printer for a language, or for Portuguese when the
// language is not one of Languages.
func (b *Book) In(lang string) Printer {
	if printer, ok := b.printers()[lang]; ok {
		return printer
	}
	return b.printers()[Portuguese]
}

func load(files fs.FS) (map[string]Printer, error) {
	bundle := i18n.NewBundle(language.BrazilianPortuguese)
	bundle.RegisterUnmarshalFunc("yaml", yaml.Unmarshal)
	printers := make(map[string]Printer)
	for _, lang := range Languages {
		paths, err := fs.Glob(files, "messages/*."+lang+".yaml")
		if err != nil {
			return nil, err
		}
		messages := make(map[string]*i18n.Message)
		for _, path := range paths {
			file, err := bundle.LoadMessageFileFS(files, path)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", path, err)
			}
			for _, m := range file.Messages {
				if messages[m.ID] != nil {
					return nil, fmt.Errorf("%s: %s is defined twice", path, m.ID)
				}
				messages[m.ID] = m
			}
		}
		printers[lang] = Printer{Lang: lang, messages: messages, localizer: i18n.NewLocalizer(bundle, lang)}
	}
	return printers, nil
}

// Printer words messages and numbers in one language. One with only Lang set
// writes numbers and lists.
type Printer struct {
	Lang      string
	messages  map[string]*i18n.Message
	localizer *i18n.Localizer
}

// Has reports whether there is a message with this key.
func (p Printer) Has(key string) bool { return p.messages[key] != nil }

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
	message := p.messages[key]
	switch {
	case message == nil:
		return "", errNoMessage
	case count == nil:
		// Only plural rules need the localizer, which costs a language match.
		return expand(message.Other, arguments{p, pairs})
	}
	return p.localizer.Localize(&i18n.LocalizeConfig{
		MessageID: key, PluralCount: count, TemplateParser: braces{}, TemplateData: arguments{p, pairs},
	})
}

var errNoMessage = errors.New("no such message")
